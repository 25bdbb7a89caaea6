/** Pages to try, by the labels of their buttons. */
export const samples: Record<string, string> = {
  'Blog post': `# Reading a tide table

*Posted on 3 May 2026*

This post explains how to read a **tide table**, and how to plan a walk on the shore with one. It takes five minutes to learn.

A tide table lists the time and height of each high and low water. The heights count from a fixed mark, called chart datum.

<!-- more -->

## Spring tides

Spring tides come twice a month, when the sun and the moon line up. They give the lowest water, and so the best walks.`,
  README: `# tide-gauge

[![Build](https://example.com/badge.svg)](https://example.com)

> [!NOTE]
> Version 1 is no longer maintained.

tide-gauge is a small library that reads the height of the sea from harbour sensors. It works in Node.js and in browsers.

## Install

\`\`\`sh
npm install tide-gauge
\`\`\``,
  'Web page': `<!doctype html>
<title>Why the sea rises</title>
<nav><a href="/">Home</a> · <a href="/blog/">Blog</a></nav>
<main>
  <h1>Why the sea rises</h1>
  <p class="byline">By the harbour office, 3 May 2026</p>
  <p>The sea rises twice a day because the moon pulls it into two bulges. The earth turns beneath them, so each coast meets both.</p>
  <p>The sun pulls the sea too, with about half the effect.</p>
</main>`
}
