<#-- A student's page. Here and in the style sheet, signs are written as codes: plain ASCII is quicker to write out. -->
<#import "/page.ftlh" as p>
<#import "/finding.ftlh" as f>
<#import "/pictures.ftlh" as pictures>

<#macro rows nodes depth>
<#list nodes as c>
<tr class="<#if depth == 0>top-level<#elseif depth == 1>child<#else>grandchild</#if>"><th scope="row">${c.title} <code class="kind">${c.id}</code><#rt>
<#if c.measured?has_content><small><b>${c.measured}</b>; target: ${c.target}</small></#if><#t>
<#if c.explanation?has_content><small>${c.explanation}<#if !c.children?has_content><#list c.findings as number> <a href="#finding-${number}">Finding ${number}</a></#list></#if></small></#if><#t>
<#if c.overridden || c.staffComment?has_content><small class="staff"><b><#if c.overridden>Points set by staff.<#else>Staff:</#if></b> ${c.staffComment}</small></#if><#t>
</th><td><span class="badge ${c.verdict}">${c.verdict}</span></td><td class="number"><#if c.verdict == "pending" && c.leftToStaff>?<#else>${c.points}</#if> / ${c.maxPoints}</td></tr>
<#if c.children?has_content><@rows c.children depth + 1/></#if>
</#list>
</#macro>

<@p.page title="${student.displayName}: ${rubric.title}">
<@pictures.textures/>
<header class="top">
<div>
<p class="muted">${rubric.title}</p>
<h1><bdi>${student.displayName}</bdi></h1>
<p><@p.badge standing standingLabel/>
<span class="muted">The pass mark is ${passMark}.
<#if pendingPoints gt 0>Staff have yet to mark ${p.count(pendingPoints, "point")}.</#if>
<#if student.late>Handed in late.</#if></span></p>
</div>
<#if score??><p class="score"><b>${score}</b> / ${maxScore}</p></#if>
</header>
<#if score?? && maxScore gt 0>
<div class="meter ${standing}" aria-hidden="true"><span style="width:${(100 * score / maxScore)?round}%"></span><i style="left:${(100 * passMark / maxScore)?round}%"></i></div>
</#if>

<#if status == "harness-error">
<h2>No score yet</h2>
<div class="card"><p>The grader failed on this hand-in. That is no fault of yours, and staff need to grade it again.</p><pre tabindex="0">${harnessError}</pre></div>
<#elseif findings?has_content>
<h2>Fix this first</h2>
<@f.finding findings?first/>
<#elseif largestLoss??>
<h2>Improve this first</h2>
<div class="card"><h3>${largestLoss.title}: ${largestLoss.points} / ${largestLoss.maxPoints}</h3>
<p>${largestLoss.explanation}</p>
<#if largestLoss.measured?has_content><dl class="facts"><@f.fact "Measured" largestLoss.measured/><@f.fact "Target" largestLoss.target/></dl></#if>
<#if advice??>
<#list advice.bytes><h4>Where the bytes went</h4>
<table class="rates"><tbody><#items as part><tr><th scope="row">${part.label}</th><td class="bar" aria-hidden="true"><div class="meter"><span style="width:${part.percent}%"></span></div></td><td class="number">${part.bytes} bytes</td></tr></#items></tbody></table></#list>
<#list advice.steps><h4>Where the steps went</h4>
<#items as share><@f.source share "About ${share.percent}% in ${share.method}: ${share.path}" false/></#items></#list>
</#if></div>
<#else>
<p class="card">The automatic checks found nothing to fix.</p>
</#if>

<#if score??>
<h2>Points</h2>
<table class="rubric">
<thead><tr><th scope="col">Criterion</th><th scope="col">Verdict</th><th scope="col" class="number">Points</th></tr></thead>
<tbody>
<@rows criteria 0/>
<#list adjustments as a>
<tr class="adjustment"><th scope="row" colspan="2">${a.reason}</th><td class="number"><#if a.points gt 0>+</#if>${a.points}</td></tr>
</#list>
<tr class="top-level"><th scope="row" colspan="2">Total</th><td class="number">${score} / ${maxScore}</td></tr>
</tbody>
</table>
</#if>

<#if staffNotes??><#include "/staff-notes.ftlh"></#if>

<#if findings?size gt 1>
<h2>Other findings</h2>
<#list findings[1..] as other><@f.finding other/></#list>
</#if>

<@once name="charts">
<#list chartedRuns>
<h2>How the heap behaved</h2>
<#items as run>
<section class="card"><h3>${run.id}<#if run.failed> <@p.badge "failed" "stopped by a finding"/></#if></h3>
<@p.figures run.summary/>
<@pictures.charts run.charts/>
</section>
</#items>
</#list>
</@once>

<#list repairs>
<h2>What was repaired before grading</h2>
<ul class="repairs"><#items as repair><li>${repair}</li></#items></ul>
</#list>

<#if output?has_content>
<h2>What your code printed</h2>
<details><summary>The start of the output</summary><pre class="output" tabindex="0">${output}</pre></details>
</#if>
<footer>Graded by allocgrade with the rubric ${rubric.name}<#if allocatorClass?has_content>, on the ${(rubric.language == "c")?then("file", "class")} <code>${allocatorClass}</code></#if>. The same as data: <a href="result.json">result.json</a>.</footer>
<script>
<#include "/report.js" parse=false>
</script>
</@p.page>
