package kappaflow.report;

/** The style sheet. Text in pictures is sized in pixels and placed in percent, so it stays legible at any width. */
final class Style {
    static final String SHEET = """
            :root{--ink:#18212f;--soft:#566173;--rule:#dfe3ea;--tint:#f5f7fa;--blue:#1f5fbf;--orange:#c8500a}
            *{box-sizing:border-box}
            html{color-scheme:light;-webkit-text-size-adjust:100%;print-color-adjust:exact}
            body{margin:0;background:#fff;color:var(--ink);overflow-wrap:anywhere;
             font:15px/1.5 system-ui,-apple-system,"Segoe UI",Roboto,"Liberation Sans",Arial,sans-serif}
            main{max-width:1060px;margin:0 auto;padding:32px 24px}
            .brand{margin:0;color:var(--blue);font-size:13px;font-weight:600;letter-spacing:.04em}
            h1{margin:2px 0 16px;font-size:28px;line-height:1.2;text-wrap:balance}
            h2{margin:40px 0 14px;padding-bottom:6px;border-bottom:2px solid var(--ink);font-size:19px}
            h3{margin:0 0 6px;font-size:15px}
            a{color:var(--blue)}
            small,.note,figcaption,footer,ol{color:var(--soft);font-size:13px;font-weight:400}
            small{display:block;white-space:pre-line}
            footer{margin-top:36px;padding-top:10px;border-top:1px solid var(--rule)}
            .good{background:#e5f5ea;color:#14602f}
            .warn{background:#fff1d6;color:#744500}
            .bad{background:#b3261e;color:#fff}
            .plain{background:var(--tint);color:var(--soft)}
            .banner{margin:0 0 12px;padding:11px 16px;border-radius:6px}
            .badge{padding:1px 8px;border-radius:10px;font-size:12px;font-weight:600;white-space:nowrap}
            .facts{display:flex;flex-wrap:wrap;gap:8px;margin:0}
            .facts div{flex:1 1 auto;min-width:92px;padding:8px 14px;border-radius:6px;background:var(--tint)}
            dt{color:var(--soft);font-size:12px}
            dd{margin:0;font-size:16px;font-weight:600}
            table{width:100%;border-collapse:collapse;font-variant-numeric:tabular-nums}
            th,td{padding:7px 16px 7px 0;border-bottom:1px solid var(--rule);text-align:left;vertical-align:baseline}
            table~table{margin-top:18px}
            td{max-width:24em}
            th{max-width:20em;font-weight:600;overflow-wrap:break-word}
            thead th{color:var(--soft);font-size:13px;font-weight:400;white-space:nowrap}
            .number{white-space:nowrap}
            pre{margin:0;padding:14px 16px;border-radius:6px;background:var(--tint);white-space:pre-wrap;
             font:12.5px/1.45 ui-monospace,Menlo,Consolas,"Liberation Mono",monospace;columns:2 340px}
            .gallery{display:grid;gap:28px 36px;grid-template-columns:repeat(auto-fill,minmax(min(100%,330px),1fr))}
            .gallery.small{gap:24px 28px;grid-template-columns:repeat(auto-fill,minmax(min(100%,280px),1fr))}
            .gallery.wide{grid-template-columns:minmax(0,1fr)}
            .gallery+.gallery,.gallery+.note{margin-top:28px}
            figure{min-width:0;margin:0}
            figcaption{margin-top:6px}
            .plot{padding:5px 14px 22px 0;font-size:12px}
            .plot>svg,.bar>svg{display:block;width:100%;overflow:visible}
            .bar{max-width:480px;padding:4px 22px 20px;font-size:12px}
            .along,.across{color:var(--soft);font-size:12px}
            .plot+.across{margin-top:6px}
            .along{text-align:center}
            text{fill:var(--soft);font-size:12px}
            path{fill:none;stroke-linejoin:round;stroke-linecap:round;vector-effect:non-scaling-stroke}
            .bands path{fill:currentColor;fill-rule:evenodd}
            .rule{stroke:#e8ebf0}
            .tick{stroke:#98a1b0}
            .frame{fill:none;stroke:#98a1b0}
            .outline{stroke:var(--ink);stroke-width:1.2}
            .cells{stroke:#64748b;stroke-width:.5}
            .joins{stroke:var(--orange);stroke-width:1.3}
            .stream{stroke:#fff;stroke-width:.9}
            .eddy{stroke:#ffb27a;stroke-width:.9}
            .contour{stroke:#000;stroke-opacity:.35;stroke-width:.6}
            .sonic{stroke:#e8202a;stroke-width:2}
            .curve{stroke:currentColor;stroke-width:1.8}
            .dot{stroke:currentColor;stroke-width:6}
            .ring{stroke:currentColor;stroke-width:8}
            .hole{stroke:#fff;stroke-width:5}
            .band{fill:currentColor;fill-opacity:.2}
            .dashed{stroke:currentColor;stroke-width:1.2;stroke-dasharray:4 4}
            .ours{color:var(--blue)}
            .theirs{color:var(--orange)}
            .soft{color:var(--soft)}
            .key{display:inline-block;margin-right:12px}
            .key i{display:inline-block;width:16px;height:9px;margin-right:5px}
            .key .curve{height:5px;border-top:2px solid}
            .key .dashed{height:5px;border-top:2px dashed}
            .key .band{background:currentColor;opacity:.2}
            .key .dot,.key .ring{width:9px;border:2px solid;border-radius:50%}
            .key .dot{background:currentColor}
            @media screen and (max-width:700px){
             main{padding:20px 14px}
             h1{font-size:22px}
             thead,td:empty{display:none}
             table,tbody,tr,th{display:block}
             tr{padding:8px 0;border-bottom:1px solid var(--rule)}
             th,td{max-width:none;padding:0;border:0}
             td{display:grid;grid-template-columns:98px minmax(0,1fr);align-items:baseline}
             td::before{content:attr(data-head);color:var(--soft);font-size:13px}
            }
            @page{margin:14mm}
            @media print{
             body{font-size:13px}
             main{max-width:none;padding:0}
             h2{margin-top:24px;break-after:avoid}
             h2+.note{break-after:avoid}
             figure,tr{break-inside:avoid}
             small,.note,figcaption,ol{font-size:11px}
             pre{font-size:10px;columns:2}
             .cells{stroke-width:.3}
             .gallery,.gallery.small{gap:16px 24px;grid-template-columns:repeat(2,minmax(0,1fr))}
             .gallery.wide{grid-template-columns:minmax(0,1fr)}
            }
            """;

    private Style() {}
}
