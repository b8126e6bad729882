<#-- The class page. -->
<#import "/page.ftlh" as p>
<#macro link h><a href="${h.link}"><bdi>${h.student.displayName}</bdi></a></#macro>
<#macro bar percent><td class="bar" aria-hidden="true"><div class="meter"><span style="width:${percent}%"></span></div></td></#macro>
<#assign troubled = handIns?filter(h -> h.attention?has_content)>
<#assign unmarked = handIns?filter(h -> h.awaitsMarks)>
<#assign skipped = unused?filter(u -> u.disposition == "skipped")>

<@p.page title="Class results: ${rubric.title}">
<header>
<p class="muted">${rubric.title}</p>
<h1>Class results</h1>
</header>
<dl class="figures large">
<div><dt>Hand-ins</dt><dd>${handIns?size}</dd></div>
<#if mean??><div><dt>Median, out of ${maxScore}</dt><dd>${median}</dd></div><div><dt>Mean</dt><dd>${mean}</dd></div></#if>
<#list standings as s><#if s.count gt 0><div><dt>${s.label}</dt><dd>${s.count}</dd></div></#if></#list>
</dl>
<nav><a href="#students">Hand-ins</a> · <a href="#rates">Pass rates</a> · <a href="grades.csv">grades.csv</a></nav>

<h2>Needs a person</h2>
<div class="card" id="attention">
<#list troubled><ul class="attention"><#items as h><li><@link h/> <@p.badge h.standing h.standingLabel/><small>${h.attention}</small></li></#items></ul></#list>
<#if unmarked?has_content><p>Staff have yet to mark ${p.count(unmarked?size, "hand-in")}.</p></#if>
<#if skipped?has_content><p><a href="#unused">${p.count(skipped?size, "input")}</a> of the download ${(skipped?size == 1)?then("was", "were")} skipped.</p></#if>
<#if !(troubled?has_content || unmarked?has_content || skipped?has_content)><p>Nothing does.</p></#if>
</div>

<#if similar??><#include "/similar.ftlh"></#if>

<div class="columns">
<section>
<h2>Scores</h2>
<ol class="histogram">
<#list distribution as bin>
<li aria-label="${bin.from} to ${bin.to}: ${p.count(bin.count, "hand-in")}"><div><span style="height:${bin.percent}%"><#if bin.count gt 0><b>${bin.count}</b></#if></span></div>${bin.from}</li>
</#list>
</ol>
<p class="muted">Each bar starts at the score under it. The pass mark is ${passMark}.</p>
</section>
<section>
<h2>Commonest findings</h2>
<#list findings[0..*8]>
<table class="rates" id="findings"><tbody>
<#items as f><tr><th scope="row">${f.title}</th><@bar f.percent/><td class="number">${f.count}</td></tr>
</#items>
</tbody></table>
<#else>
<p>There are none.</p>
</#list>
</section>
</div>

<h2 id="students">Hand-ins</h2>
<div class="controls" hidden>
<label>Search <input id="search" type="search" placeholder="name, id or finding"></label>
<label>Show <select id="show">
<option value="">All</option>
<#list standings as s><#if s.count gt 0><option value="is:${s.id}">${s.label}</option></#if></#list>
<#if troubled?has_content><option value="is:attention">Needs a person</option></#if>
<#if unmarked?has_content><option value="is:unmarked">Not yet marked by staff</option></#if>
<option value="is:late">Late</option>
<#list findings><optgroup label="With the finding"><#items as f><option value="${f.kind}">${f.kind}</option></#items></optgroup></#list>
</select></label>
<output id="shown" class="muted" aria-live="polite"></output>
</div>
<table id="hand-ins">
<thead><tr><th scope="col">Student</th><th scope="col" class="number">Score</th><th scope="col">Standing</th><th scope="col" class="kinds">Findings</th></tr></thead>
<tbody>
<#list handIns as h>
<tr data-tags="is:${h.standing} ${h.kinds?join(" ")}<#if h.attention?has_content> is:attention</#if><#if h.awaitsMarks> is:unmarked</#if><#if h.student.late> is:late</#if>"><#rt>
<th scope="row"><@link h/><#if h.student.name?has_content> <small>${h.student.id} ${h.student.login}</small></#if></th><#t>
<td class="number">${h.score!}</td><td><span class="badge ${h.standing}">${h.standingLabel}</span><#if h.student.late> <small>late</small></#if></td><td class="kinds">${h.kinds?join(", ")}</td></tr>
</#list>
</tbody>
</table>

<h2 id="rates">Pass rate by criterion</h2>
<p class="muted">Among the hand-ins that could be run. A skipped criterion counts as not passed.</p>
<table class="rates" id="criteria"><tbody>
<#list criteria as c>
<tr><th scope="row">${c.title}<#if c.partial + c.skipped + c.pending gt 0><small><#list ["partial", "skipped", "pending"]?filter(v -> c[v] gt 0) as v>${c[v]} ${v}<#sep>, </#list></small></#if></th><@bar c.percent/><td class="number"><#if c.judged gt 0>${c.percent?round}%<small>${c.passed} of ${c.judged}</small></#if></td></tr>
</#list>
</tbody></table>

<#list unused>
<h2 id="unused">Inputs that were not graded</h2>
<ul class="attention"><#items as u><li><code>${u.input}</code> <@p.badge "skipped" u.disposition/><small>${u.reason}</small></li></#items></ul>
</#list>
<footer>Graded by allocgrade with the rubric ${rubric.name}.<#if layout?has_content> Layout of the download: ${layout}.</#if></footer>
<script>
<#include "/index.js" parse=false>
</script>
</@p.page>
