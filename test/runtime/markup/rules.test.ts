import { describe, expect, test } from "vitest";
import { diffMarkup } from "vitest-facts/diff";

type Pair = [expected: string, actual: string];

function verdicts(topic: string, same: Pair[], different: Pair[]): void {
  describe(topic, () => {
    test.each(same)("%j matches %j", (expected, actual) => {
      expect(diffMarkup(expected, actual)).toEqual([]);
    });
    test.each(different)("%j does not match %j", (expected, actual) => {
      expect(diffMarkup(expected, actual)).not.toEqual([]);
    });
  });
}

verdicts(
  "attributes",
  [
    ["<A HREF=/x title='t'>", '<a title="t" href="/x">'],
    ['<i class="x y x" style="">', '<i class=" y\tx">'],
    ["<i>", '<i class=" " style=";">'],
    ["<button disabled>", '<button disabled="DISABLED">'],
    ['<i __proto__="a">', '<i __proto__="a">'],
    ['<svg><use xlink:href="#a"/></svg>', '<svg><use xlink:href="#a"/></svg>'],
    ['<i x-on:click="go" :class="a">', '<i x-on:click="go" :class="a">'],
  ],
  [
    ['<i title="">', "<i>"],
    ['<i title="a b">', '<i title="a  b">'],
    ['<i class="x">', '<i class="X">'],
    ['<i class="x y">', '<i class="x&nbsp;y">'],
    ['<i data-on="data-on">', "<i data-on>"],
    ['<i hidden="until-found">', "<i hidden>"],
    ['<i __proto__="a">', '<i __proto__="b">'],
    ["<i>", "<i diff:ignore>"],
  ],
);

verdicts(
  "whitespace",
  [
    ["<p>a <b>c</b></p>", "<p> a <b> c </b> </p>"],
    ["<p>a <b>c</b></p>", "<p>a<b> c</b></p>"],
    ["<p>a<br>c</p>", "<p>a <br> c</p>"],
    ["<p>a<button>c</button></p>", "<p>a<button> c </button></p>"],
    ["<a><div>c</div></a>d", "<a> <div>c</div> </a> d"],
    ["<svg><g></g><g></g></svg>", "<svg> <g></g> <g></g> </svg>"],
    ["<math><mi>x</mi><mo>+</mo></math>", "<math> <mi> x </mi> <mo>+</mo> </math>"],
    ["<p>\n  a\n  <b>\n    c\n  </b>\n</p>", "<p>a<b>c</b></p>"],
    ["<p>a <template></template>c</p>", "<p>a<template></template> c</p>"],
    ["<p>a<b diff:ignore></b>c</p>", "<p>a<b> x </b>c</p>"],
  ],
  [
    ["<p>a<b>c</b></p>", "<p>a<b> c</b></p>"],
    ["<p>a<b></b>c</p>", "<p>a<b> </b>c</p>"],
    ["<p><i></i> c</p>", "<p><i></i>c</p>"],
    ["<p>a <img></p>", "<p>a<img></p>"],
    ["<p>a <button>c</button></p>", "<p>a<button> c</button></p>"],
    ["<p>a\nc</p>", "<p>ac</p>"],
    ["<p><b>a</b><b>c</b></p>", "<p><b>a</b>\n<b>c</b></p>"],
    ["<p>a</p>", "<p>a\u2009</p>"],
    ["<p>a<b diff:ignore></b></p>", "<p>a <b></b></p>"],
    ["<pre><b><i>a\n</i></b></pre>", "<pre><b><i>a</i></b></pre>"],
    ["<svg><text>a <tspan>c</tspan></text></svg>", "<svg><text>a<tspan>c</tspan></text></svg>"],
  ],
);

verdicts(
  "roots that a browser would drop",
  [
    ["<td>a</td>", "<td> a </td>"],
    ['<path d="a"/><path d="b"/>', '<path d="a"></path><path d="b"></path>'],
    ["<!doctype html><title>a</title>", "<html><head><title>a</title></head></html>"],
  ],
  [
    ["<td>a</td>", "<th>a</th>"],
    ['<body class="a"></body>', '<body class="b"></body>'],
    ['<html lang="a"></html>', '<html lang="b"></html>'],
  ],
);

const options = (...attributes: string[]): string =>
  attributes.map((each, index) => `<option ${each}>${"abc"[index]}</option>`).join("");

verdicts(
  "form controls",
  [
    ["<input>", '<input value="">'],
    ['<input value="">', "<input>"],
    ['<input type="range" max="9">', '<input type="range" max="9" value="5">'],
    [`<select>${options("", "")}`, `<select>${options("selected", "")}`],
    [`<select>${options("disabled", "")}`, `<select>${options("disabled", "selected")}`],
    [`<select value="b">${options("", "")}`, `<select>${options("", "selected")}`],
    ['<select diff:partial value="b">', `<select>${options("", "selected")}`],
    ['<textarea value:regex="a+"></textarea>', "<textarea>aa</textarea>"],
  ],
  [
    ['<input type="checkbox" value="">', '<input type="checkbox">'],
    ['<input diff:partial value="">', '<input value="a">'],
    [`<select>${options("", "")}`, `<select>${options("", "selected")}`],
    [`<select multiple>${options("")}`, `<select multiple>${options("selected")}`],
    [`<select value="z">${options("", "")}`, `<select>${options("", "")}`],
    ['<select diff:partial value="a">', `<select>${options("", "selected")}`],
  ],
);

verdicts(
  "directives",
  [
    ["<p DIFF:IGNORE=TRUE>", '<p id="a">b'],
    ['<p diff:partial style="top:0">', '<p style="left:0;top:0px" id="a">b'],
    ['<p diff:partial style="margin-top:0">', '<p style="margin:0">'],
    ["<p diff:regex>\\d*</p>", "<p></p>"],
    ["<p diff:regex diff:ignoreCase>\\p{L}+ \\d</p>", "<p>É  1</p>"],
    ['<p id:regex="a\\-\\d" id:ignoreCase>', '<p id="A-1">'],
    ['<p id="a" id:ignoreCase>', '<p id="A">'],
    ['<svg viewBox:regex="0 0 .*">', '<svg viewBox="0 0 8 8">'],
    ['<p diff:whitespace="removewhitespacenodes">a<b>c</b>', "<p>a <b>c</b>"],
    ["<p diff:unordered><b diff:ignore></b><b>1</b>", "<p><b>1</b><b>2</b>"],
  ],
  [
    ["<p diff:ignore=false>", "<p>b"],
    ["<p diff:ignoreChildren>", '<p id="a">'],
    ["<p diff:ignoreAttributes>a", "<p>b"],
    ['<p diff:partial class="a b">', '<p class="a">'],
    ["<p diff:partial><b></b>", '<p><b id="a"></b>'],
    ["<p diff:partial><b></b>", "<p><b></b><b></b>"],
    ["<p diff:regex>a|b</p>", "<p>ab</p>"],
    ["<p diff:regex><b>.</b></p>", "<p><b>a</b></p>"],
    ['<p id:regex=".*">', "<p>"],
    ['<p id:ignoreCase="a">', '<p id="b">'],
    ['<p id:regex="a" id:ignoreCase="false">', '<p id="A">'],
    ['<p diff:ignoreCase id="a">', '<p id="A">'],
    ['<p diff:ignoreCase><b diff:ignoreCase="false">a</b>', "<p><b>A</b>"],
    ["<ul diff:unordered><li>1<li>1<li>2", "<ul><li>1<li>2<li>2"],
    ["<ul diff:unordered><li><b></b><i></i>", "<ul><li><i></i><b></b>"],
    ["<p diff:unordered><b>1</b> <b>2</b>", "<p><b>2</b><b>1</b>"],
  ],
);

verdicts(
  "generated ids",
  [
    ['<i aria-describedby:ref="a b"><b id:ref="b">', '<i aria-describedby="1 2"><b id="2">'],
    ['<a href:ref="#a" id:ref="a">', '<a href="#1" id="1">'],
    ['<i fill:ref="a" id:ref="a">', '<i fill="url(#1)" id="1">'],
    ['<i id:ref="a" title:ref="x-{a}.y">', '<i id="1" title="x-1.y">'],
    [
      '<p diff:unordered><i id:ref="a"></i><i id:ref="b"></i></p><b for:ref="a">',
      '<p><i id="2"></i><i id="1"></i></p><b for="1">',
    ],
    [
      '<p diff:unordered><i id:ref="a"></i><i id:ref="b"></i><b for:ref="a">A</b></p>',
      '<p><i id="2"></i><i id="1"></i><b for="1">A</b></p>',
    ],
  ],
  [
    ['<i id:ref="a">', "<i>"],
    ['<i id:ref="a">', '<i id="">'],
    ['<i id:ref="a" for:ref="a">', '<i id="1" for="2">'],
    ['<i id:ref="a" for:ref="b">', '<i id="1" for="1">'],
    ['<i aria-describedby:ref="a">', '<i aria-describedby="1 2">'],
    ['<a href:ref="#a">', '<a href="1">'],
    ['<i title:ref="x.{a}">', '<i title="xy1">'],
    [
      '<p diff:unordered><i id:ref="a"></i><i id:ref="b"></i></p><b for:ref="a">',
      '<p><i id="2"></i><i id="1"></i></p><b for="3">',
    ],
  ],
);

verdicts(
  "style elements",
  [["<style>a > b { top : 0; /* c */ }</style>", "<style>a>b{top:0}</style>"]],
  [
    ["<style>a :hover{top:0}</style>", "<style>a:hover{top:0}</style>"],
    ["<style>a b{top:0}</style>", "<style>a.b{top:0}</style>"],
    ['<style>a{content:"a b"}</style>', '<style>a{content:"a  b"}</style>'],
  ],
);

const styled = (pairs: Pair[]): Pair[] =>
  pairs.map(([expected, actual]) => [`<i style='${expected}'>`, `<i style='${actual}'>`]);

verdicts(
  "styles",
  styled([
    ["COLOR: Red; top: 0", "top:0px;color:hsl(0deg 100% 50%)"],
    ["color:#ff000080", "color:rgba(255, 0, 0, 0.5)"],
    [
      "border:none",
      "border-width:medium;border-style:none;border-color:currentcolor;border-image:none",
    ],
    ["flex:1", "flex-grow:1;flex-shrink:1;flex-basis:0%"],
    ["margin:0;margin-top:4px", "margin:4px 0 0"],
    ["background:url(a) center/cover", 'background:url("a") center center / cover transparent'],
    ["font:bold 1px/2 Arial", 'font:normal bold 1px / 2 "arial"'],
    ["box-shadow:0 1px red", "box-shadow:red 0px 1px 0px"],
    ["animation:spin 1s", "animation:1s ease 0s 1 normal none running spin"],
    ["transition:top 200ms", "transition:top .2s ease 0s"],
    ["width:calc(2 * (5px + 25%))", "width:calc(50% + 10px)"],
    ["width:33.33333333%", "width:33.3333%"],
    ["top:1px!important;top:2px", "top:1px ! important"],
    ['content:"a;b";top:0', 'top:0;content:"a;b"'],
  ]),
  styled([
    ["top:0", "top:0%"],
    ["flex:0", "flex:0px"],
    ["--a:0", "--a:0px"],
    ["--a:red", "--a:#f00"],
    ["top:var(--a)", "top:var(--A)"],
    ["animation-name:red", "animation-name:Red"],
    ["font-family:serif", 'font-family:"serif"'],
    ["background:url(a)", "background:url(A)"],
    ["background:red", "background-color:red"],
    ["border:1px solid", "border-top:1px solid"],
    ["border:1px solid var(--a)", "border:2px solid var(--a)"],
    ["margin:var(--a);margin-top:0", "margin-top:0;margin:var(--a)"],
    ["margin-inline:0;margin-left:1px", "margin-left:1px;margin-inline:0"],
    ["all:unset;top:0", "top:0;all:unset"],
    ["transition:top 1s 2s", "transition:top 2s 1s"],
    ["width:calc(1px - 2%)", "width:calc(2% - 1px)"],
    ["z-index:2147483647", "z-index:2147483646"],
    ['content:"a  b"', 'content:"a b"'],
    ["color red", ""],
  ]),
);
