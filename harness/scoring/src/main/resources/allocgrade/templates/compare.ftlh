<#-- The page of a comparison: a table for each workload, and its histograms. -->
<#import "/page.ftlh" as p>

<#macro table workload>
<div class="sideways<#if workload.columns?size lt 4> roomy</#if>" tabindex="0" role="region" aria-label="Figures of ${workload.name}">
<table>
<thead><tr><th scope="col">Measure</th><#list workload.columns as column><th scope="col" class="number">${column.allocator}<#if column.policy?has_content><small>${column.policy}</small></#if></th></#list></tr></thead>
<tbody>
<#list workload.rows as row>
<tr><th scope="row">${row.measure}</th><#list row.cells as cell><td class="number">${cell.mean}<#if cell.difference?has_content> <small<#if cell.clear> class="clear"</#if>>${cell.difference}<#if cell.clear> *</#if></small></#if></td></#list></tr>
</#list>
</tbody>
</table>
</div>
</#macro>

<#macro histogram h>
<section class="card">
<h3>${h.title?cap_first}</h3>
<p class="muted scale">Means over the seeds, in bins of ${h.binWidth}. The top of each chart is ${h.top}.</p>
<div class="charts">
<#list h.charts as chart>
<figure class="chart">
<figcaption>${chart.label}</figcaption>
<svg viewBox="0 0 ${h.bins} 100" preserveAspectRatio="none" role="img" aria-label="${h.title}, for ${chart.label}">
<#list chart.outlines?reverse as outline><path class="area<#if outline?has_next> upper</#if>" d="${outline}"/></#list>
</svg>
<p class="span"><span>0</span><span>${h.bins * h.binWidth / 2}</span><span>${h.bins * h.binWidth}</span></p>
</figure>
</#list>
</div>
<#if h.parts?size gt 1>
<ul class="key"><#list h.parts as part><li><svg aria-hidden="true"><rect class="area<#if !part?is_first> upper</#if>" width="22" height="14"/></svg>${part}<#if !part?is_first>, stacked on top</#if></li></#list></ul>
</#if>
</section>
</#macro>

<@p.page title="Comparison: " + title>
<style>
<#include "/compare.css" parse=false>
</style>
<header>
<p class="muted">Comparison</p>
<h1>${title}</h1>
<p class="muted">Each figure is a mean over the same seeds, ± its 95% interval if the seed matters.
The small figure is the difference from the first column, taken seed by seed. A * marks a difference whose
interval leaves out 0.</p>
<#if workloads?size gt 1>
<nav aria-label="Workloads"><#list workloads as workload><a href="#workload-${workload?counter}">${workload.name}</a><#sep> · </#list></nav>
</#if>
</header>
<#list workloads as workload>
<h2 id="workload-${workload?counter}">${workload.name}<small>${workload.description}</small></h2>
<#list workload.troubles as trouble>
<p class="card finding"><b>${trouble.label}.</b> ${trouble.text}</p>
</#list>
<#list workload.histograms as h><@histogram h/></#list>
<#if workload.columns?has_content><@table workload/></#if>
</#list>
<footer>Every measure is in compare.csv, each seed in compare-runs.csv, and each bin in compare-histograms.csv.</footer>
</@p.page>
