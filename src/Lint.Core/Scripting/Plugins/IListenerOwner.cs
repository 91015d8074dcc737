using Jint.Native;

namespace Lint.Scripting;

/// <summary>Whoever listens to a walk, and answers for what its listeners do.</summary>
internal interface IListenerOwner
{
    JsValue Call(JsValue function, JsValue self, JsValue[] arguments);

    void Fail(Exception exception);
}
