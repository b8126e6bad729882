<#-- Two hand-ins that look alike, for staff. -->
<#import "/page.ftlh" as p>
<#macro passage code><figure class="source"><#if code?has_content><figcaption>${code.path}</figcaption><pre><#list code.lines as line><span><i>${code.line + line?index}</i>${line}</span></#list></pre></#if></figure></#macro>
<@p.page title="${first} and ${second}">
<style>
main { max-width: 100rem; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 1rem; }
.pair > * { min-width: 0; }
.pair > small { grid-column: 1 / -1; margin-top: .6rem; }
.pair .source { margin: .2rem 0; }
.pair pre span { padding-left: 4em; font-size: .78rem; text-indent: -4em; white-space: pre-wrap; }
.pair pre i { width: 3em; text-indent: 0; }
.pair .source:empty { visibility: hidden; }
.names { position: sticky; top: 0; padding: .5rem 0; border-bottom: 1px solid var(--rule); background: var(--page); font-weight: 600; }
</style>
<h1>Two hand-ins that look alike</h1>
<p>${reason?cap_first}.</p>
<p class="muted">This is evidence for staff, and no verdict. Starter code and very short methods are left out.</p>
<div class="pair names"><bdi>${first}</bdi><bdi>${second}</bdi></div>
<#list rows as row>
<#if row.percent == 0 && (row?is_first || rows[row?index - 1].percent gt 0)><h2>Code without a match</h2></#if>
<div class="pair"><#if row.percent gt 0><small>${row.percent}% alike</small></#if><@passage row.left!/><@passage row.right!/></div>
</#list>
</@p.page>
