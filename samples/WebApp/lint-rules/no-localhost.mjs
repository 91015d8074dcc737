// A rule of the project's own. An edit takes effect on the next build.
export default {
  meta: {
    type: "problem",
    messages: { localhost: "'{{url}}' works only on your machine. Use a relative URL." },
  },
  create(context) {
    return {
      Literal(node) {
        if (/^https?:\/\/localhost\b/.test(node.value)) {
          context.report({ node, messageId: "localhost", data: { url: node.value } });
        }
      },
    };
  },
};
