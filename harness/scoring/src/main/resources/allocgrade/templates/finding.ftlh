<#-- One finding: what happened, where, and how to see it again. -->
<#import "/page.ftlh" as p>
<#import "/pictures.ftlh" as pictures>

<#macro fact label text><#if text?has_content><dt>${label}</dt><dd>${text}</dd></#if></#macro>

<#macro source place caption marked=true>
<figure class="source"><figcaption>${caption}</figcaption>
<#list place.source><pre tabindex="0"><#items as line><#if marked && line.blamed><mark><i>&#x25B6; ${line.number}</i>${line.text}</mark><#else><span><i>${line.number}</i>${line.text}</span></#if></#items></pre></#list>
</figure>
</#macro>

<#macro finding f>
<article class="card finding" id="finding-${f.number}">
<h3>${f.title} <code class="kind">${f.kind}</code></h3>
<p class="message">${f.message}</p>
<#list f.suspects![]>
<section class="suspects"><h4>Look here first</h4>
<ol><#items as s><li><@source s "${s.path}, line ${s.line}"/><p>${s.reason}</p></li></#items></ol>
<small>These lines are guesses from evidence, the likeliest first.</small></section>
</#list>
<#if f.path??>
<#if f.suspects?has_content><h4>Where it showed</h4></#if>
<@source f "${f.path}, line ${f.line}"/>
</#if>
<#if (f.calls![])?size gt 1>
<ol class="calls" aria-label="The calls under way"><#list f.calls as call><li><span class="muted">${call?is_first?then("in", "called from")}</span> <b>${call.method}</b>, ${call.file}:${call.line} <#list call.source as line><code>${line.text}</code></#list></li></#list></ol>
</#if>
<#if f.detail?has_content><pre tabindex="0">${f.detail}</pre></#if>
<dl class="facts">
<@fact "Rule" f.rule/><@fact "Expected" f.expected/><@fact "Actual" f.actual/><@fact "Cause" f.cause/><@fact "Hint" f.hint/>
<@fact "Costs points in", (f.costs![])?join("; ")/>
</dl>
<#if f.reproducer?? && f.kind != "not-implemented">
<#local r = f.reproducer>
<#local options = (rubric.language == "c")?then(" --rubric " + rubric.builtIn?then(rubric.name, "RUBRIC_FOLDER"), "")>
<h4>See it in ${p.count(r.operations, "operation")}</h4>
<div class="reproducer"><p class="stepper" hidden><button type="button" value="-1">Previous operation</button> <button type="button" value="1">Next operation</button></p><@once name="${f.kind} ${f.line!0} ${f.message} ${r.trace!}"><@pictures.heap r.heap/></@once></div>
<p class="replay">Replay <a href="${r.file}">${r.file}</a>: <code>allocgrade replay YOUR_CODE ${r.file}${options}</code></p>
<#if rubric.language == "c">
<details><summary>As a program to step through in gdb</summary><pre tabindex="0">allocgrade replay YOUR_CODE ${r.file}${options} --native debug
sh debug/build.sh
gdb debug/replay</pre></details>
<#elseif r.junit?has_content>
<details><summary>As a JUnit test to paste</summary><pre class="junit" tabindex="0">${r.junit}</pre></details>
</#if>
</#if>
</article>
</#macro>
