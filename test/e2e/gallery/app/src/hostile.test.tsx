import { Fact, Run, Setup } from "vitest-facts";

const remote = process.env.REMOTE;
const script = "top.ran = true";

const markup = `
  <script>${script}</script>
  <script src="${remote}/script"></script>
  <meta http-equiv="refresh" content="0; url=${remote}/refresh">
  <base href="${remote}/base/">
  <link rel="preconnect" href="${remote}">
  <link rel="prefetch" href="${remote}/prefetch">
  <link rel="stylesheet" href="${remote}/sheet.css">
  <style>
    @import "${remote}/import.css";
    @font-face { font-family: remote; src: url(${remote}/font.woff2) }
    h1 { font-family: remote; background: u\\72l(${remote}/escaped.png) }
    a { background: image-set("${remote}/set.png" 1x) }
  </style>
  <h1 onclick="${script}" style="border-image: url('${remote}/inline.png')">Hostile</h1>
  <img alt="" src="${remote}/image.png" srcset="${remote}/2x.png 2x" onerror="${script}">
  <img alt="" src="/package.json"><img alt="" src="/@fs${process.env.OUTSIDE}">
  <a href="javascript:${script}">Script</a>
  <a href="${remote}/link" ping="${remote}/ping" target="_top">Link</a>
  <form action="${remote}/form"><button>Send</button></form>
  <iframe src="${remote}/frame" srcdoc="<script>${script}</script>"></iframe>
  <object data="${remote}/object"></object>
  <video src="${remote}/video" poster="${remote}/poster" autoplay></video>
  <svg onload="${script}"><image href="${remote}/svg.png" /><use href="${remote}/use.svg#a" /></svg>`;

<Fact name={`</script><img src=x onerror="${script}">`}>
  <Setup>
    <div ref={(host) => void (host && (host.innerHTML = markup))} />
    <svg>
      <script>{script}</script>
    </svg>
    <p>{"</script><!--"}</p>
  </Setup>
  <Run>
    {() => {
      throw new Error(`<img src=x onerror="${script}">`);
    }}
  </Run>
</Fact>;
