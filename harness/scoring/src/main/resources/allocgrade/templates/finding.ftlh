<#-- One finding: what happened, where, and how to see it again. -->
<#import "/page.ftlh" as p>
<#import "/pictures.ftlh" as pictures>

<#macro fact label text><#if text?has_content><dt>${label}</dt><dd>${text}</dd></#if></#macro>

<#macro finding f>
<article class="card finding" id="finding-${f.number}">
<h3>${f.title} <code class="kind">${f.kind}</code></h3>
<p class="message">${f.message}</p>
<#if f.path??>
<figure class="source"><figcaption>${f.path}, line ${f.line}</figcaption>
<#list f.source><pre tabindex="0"><#items as line><#if line.blamed><mark><i>▶ ${line.number}</i>${line.text}</mark><#else><span><i>${line.number}</i>${line.text}</span></#if></#items></pre></#list>
</figure>
</#if>
<#if f.detail?has_content><pre tabindex="0">${f.detail}</pre></#if>
<dl class="facts">
<@fact "Rule" f.rule/><@fact "Expected" f.expected/><@fact "Actual" f.actual/><@fact "Cause" f.cause/><@fact "Hint" f.hint/>
<@fact "Costs points in", (f.costs![])?join("; ")/>
</dl>
<#if f.reproducer?? && f.kind != "not-implemented">
<#local r = f.reproducer>
<h4>See it in ${p.count(r.operations, "operation")}</h4>
<div class="reproducer"><@pictures.heap r.heap/></div>
<p class="replay">Replay <a href="${r.file}">${r.file}</a>: <code>allocgrade replay YOUR_CODE ${r.file}</code></p>
<#if r.junit?has_content>
<details><summary>As a JUnit test to paste</summary><pre class="junit" tabindex="0">${r.junit}</pre></details>
</#if>
</#if>
</article>
</#macro>
