namespace Lint.Markup;

/// <summary>
/// Well-known libraries, for those that a page links and those whose code does not show their globals.
/// </summary>
internal static class KnownLibraries
{
    // A library's names as files, folders and packages have them, then the globals that it defines. A slash marks one
    // that comes as a folder.
    private const string Table = """
        jquery zepto: $ jQuery
        jquery-ui jqueryui jquery-migrate select2 jquery.unobtrusive-ajax: $ jQuery
        jquery.validate jquery-validate jquery-validation jquery.validate.unobtrusive: $ jQuery
        bootstrap twitter-bootstrap: bootstrap
        materialize materialize-css: M Waves
        uikit: UIkit
        mdb mdb-ui-kit: mdb
        popper popperjs: Popper
        modernizr: Modernizr
        respond: respond
        html5shiv: html5
        json2 json3: JSON
        angular angularjs: angular
        vue: Vue
        vue-router: VueRouter
        vuex: Vuex
        react: React
        react-dom: ReactDOM
        knockout: ko
        backbone: Backbone
        ember: Ember
        alpine alpinejs: Alpine
        htmx htmx.org: htmx
        lodash underscore: _
        moment momentjs moment-with-locales moment-timezone: moment
        dayjs: dayjs
        luxon: luxon
        axios: axios
        signalr microsoft-signalr jquery.signalr: signalR
        chart chartjs: Chart
        d3: d3
        highcharts highstock: Highcharts
        echarts: echarts
        apexcharts: ApexCharts
        plotly: Plotly
        three: THREE
        leaflet: L
        mapbox-gl: mapboxgl
        openlayers ol: ol
        raphael: Raphael
        morris: Morris
        fullcalendar: FullCalendar
        datatables datatables.net jquery.datatables: DataTable
        toastr: toastr
        sweetalert: swal sweetAlert
        sweetalert2: Swal swal
        bootbox: bootbox
        alertify alertifyjs: alertify
        handlebars: Handlebars
        mustache: Mustache
        marked: marked
        showdown: showdown
        markdown-it: markdownit
        dompurify purify: DOMPurify
        highlight highlightjs: hljs
        prism prismjs: Prism
        prettify: prettyPrint PR
        mermaid: mermaid
        katex: katex renderMathInElement
        quill: Quill
        summernote: $
        easymde: EasyMDE
        dropzone: Dropzone
        sortable sortablejs: Sortable
        flatpickr: flatpickr
        swiper swiper-bundle: Swiper
        gsap: gsap ScrollTrigger TweenMax TweenLite TimelineMax
        aos: AOS
        wow wowjs: WOW
        isotope isotope.pkgd isotope-layout: Isotope
        masonry.pkgd masonry-layout: Masonry
        glightbox: GLightbox
        perfect-scrollbar: PerfectScrollbar
        nprogress: NProgress
        nouislider: noUiSlider
        izitoast: iziToast
        html2canvas: html2canvas
        html2pdf: html2pdf
        pdfmake: pdfMake
        lucide: lucide
        ej2: ej ejs
        owl.carousel slick-carousel jquery.easing jquery.magnific-popup: $ jQuery
        anime animejs: anime
        clipboard: ClipboardJS
        js-cookie js.cookie: Cookies
        crypto-js: CryptoJS
        socket.io: io
        pdfjs-dist pdf: pdfjsLib
        jspdf: jspdf jsPDF
        xlsx: XLSX
        filesaver file-saver: saveAs
        qrcode qrcodejs: QRCode
        numeral: numeral
        globalize: Globalize
        hammer hammerjs: Hammer
        feather feather-icons: feather
        video videojs: videojs
        require requirejs: require requirejs define
        systemjs: System SystemJS define
        firebase: firebase
        oidc-client: Oidc
        microsoftajax microsoftmvcajax microsoftmvcvalidation: Sys Type $get $find $create $addHandler
        /adminlte admin-lte: adminlte $ jQuery
        /tinymce tiny_mce: tinymce tinyMCE tinyMCEPopup
        /ckeditor ckeditor4 ckeditor5: CKEDITOR ClassicEditor
        /codemirror: CodeMirror
        /ace-builds ace: ace
        /monaco-editor: monaco require
        /mathjax: MathJax
        /kendo kendo.all kendo-ui: kendo
        /devextreme dx.all: DevExpress
        /syntaxhighlighter: SyntaxHighlighter
        /mediaelement: MediaElement MediaElementPlayer mejs
        /fckeditor: FCKeditor FCKeditorAPI
        /edit_area editarea: editAreaLoader
        /elfinder: elFinder
        /roxy_fileman fileman: RoxyUtils
        /jstree jqgrid: $ jQuery
        /plupload: plupload
        /swagger-ui: SwaggerUIBundle SwaggerUIStandalonePreset
        markdown.converter markdown.editor markdown.sanitizer pagedown: Markdown
        maps.googleapis.com maps.google.com accounts.google.com www.gstatic.com jsapi: google
        mapcontrol mapcontrol.ashx: Microsoft VEMap
        api.map.baidu.com: BMap BMapGL
        webapi.amap.com: AMap
        atlas.microsoft.com: atlas
        js.monitor.azure.com applicationinsights-web: appInsights Microsoft
        appsforoffice.microsoft.com: Office Excel Word OfficeExtension
        s7.addthis.com: addthis
        apis.google.com: gapi
        recaptcha: grecaptcha Recaptcha
        turnstile: turnstile
        js.hcaptcha.com: hcaptcha
        www.googletagmanager.com: dataLayer gtag
        www.google-analytics.com: ga _gaq
        js.stripe.com: Stripe
        checkout.stripe.com: StripeCheckout
        www.paypal.com www.paypalobjects.com: paypal
        js.braintreegateway.com: braintree
        connect.facebook.net: FB fbq
        platform.twitter.com: twttr
        www.youtube.com: YT
        cdn.tailwindcss.com: tailwind
        blazor.web blazor.server blazor.webassembly blazor.webview: Blazor DotNet
        """;

    // NuGet packages that put scripts on the page, by a word of their names.
    private const string Packages = """
        Radzen: Radzen
        Telerik: kendo $telerik Telerik TelerikBlazor
        Syncfusion: ej ejs sf sfBlazor
        DevExpress: DevExpress ASPxClientControl
        DevExtreme: DevExpress
        Abp: abp $ jQuery
        OrchardCore: $ jQuery bootstrap Vue
        DotNetNuke: dnn $ jQuery
        Umbraco: Umbraco angular _ $ jQuery
        Oqtane: Oqtane
        MudBlazor: mudElementRef
        Blazorise: blazorise
        MiniProfiler: MiniProfiler
        """;

    private static readonly char[] VersionChars = [.. "0123456789.-_"];

    private static readonly string[] Suffixes =
    [
        ".js", ".mjs", ".min", "-min", ".pack", ".slim", ".bundle", ".umd", ".global", ".prod", ".production",
        ".development", ".debug", ".dev", ".src", ".full", ".all", "-latest", "-vsdoc", ".intellisense",
    ];

    private static readonly Dictionary<string, Library> ByName = Read(Table);
    private static readonly Dictionary<string, Library> ByPackageWord = Read(Packages);

    public static IEnumerable<string> AllGlobals => ByName.Values.SelectMany(library => library.Globals);

    public static IEnumerable<string> AllOfPackages => ByPackageWord.Values.SelectMany(library => library.Globals);

    /// <summary>
    /// The globals of the library that a file, a folder, a package or a host is named after, or null.
    /// </summary>
    public static string[]? GlobalsOf(string name) => Find(name)?.Globals;

    /// <summary>Those of every library that a part of a path or a URL is named after.</summary>
    public static IEnumerable<string> GlobalsInPath(string path) =>
        path.Split('/', StringSplitOptions.RemoveEmptyEntries).SelectMany(name => GlobalsOf(name) ?? []);

    public static IEnumerable<string> GlobalsOfPackage(string id) =>
        id.Split('.').SelectMany(word => ByPackageWord.GetValueOrDefault(word)?.Globals ?? []);

    /// <summary>
    /// Whether a folder of this name is the library itself, as opposed to a project's code that uses it.
    /// </summary>
    public static bool IsLibraryFolder(string name) => Find(name.TrimEnd(VersionChars))?.HasOwnFolder == true;

    /// <summary>
    /// A name in lower case, without its version and suffixes: <c>jquery</c> for <c>jQuery-3.7.1.slim.min.js</c>.
    /// </summary>
    public static string Stem(string name) => Stems(name).Last();

    private static Library? Find(string name) =>
        Stems(name).Select(stem => ByName.GetValueOrDefault(stem)).FirstOrDefault(library => library is not null);

    private static IEnumerable<string> Stems(string name)
    {
        name = name.ToLowerInvariant().TrimStart('@').Split('@')[0];
        for (var shorter = name; shorter.Length > 0; shorter = Shorten(shorter))
            yield return name = shorter;
        yield return name;
    }

    private static string Shorten(string name)
    {
        if (Array.Find(Suffixes, suffix => name.EndsWith(suffix, StringComparison.Ordinal)) is { } suffix)
            return name[..^suffix.Length];
        var digits = name.AsSpan().TrimEnd("0123456789");
        return digits.Length < name.Length && digits is [.. var rest, '.' or '-' or '_'] ? rest.ToString() : "";
    }

    private static Dictionary<string, Library> Read(string table)
    {
        var libraries = new Dictionary<string, Library>();
        foreach (var row in table.Split('\n', StringSplitOptions.TrimEntries))
        {
            var columns = row.TrimStart('/').Split(": ");
            foreach (var name in columns[0].Split(' '))
                libraries[name] = new Library(columns[1].Split(' '), HasOwnFolder: row[0] == '/');
        }
        return libraries;
    }

    private sealed record Library(string[] Globals, bool HasOwnFolder);
}
