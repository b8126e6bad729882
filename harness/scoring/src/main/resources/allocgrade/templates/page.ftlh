<#-- The frame of every page, and the small parts that pages share. -->
<#macro page title>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<title>${title}</title>
<style>
<#include "/style.css" parse=false>
<#include "/course.css" parse=false>
</style>
</head>
<body>
<main>
<#nested>
</main>
<script>
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach(d => d.open = true));
</script>
</body>
</html>
</#macro>

<#-- A verdict or standing. The style sheet puts a symbol of its own before each. -->
<#macro badge id label><span class="badge ${id}">${label}</span></#macro>

<#function count number noun><#return number + " " + noun + (number == 1)?then("", "s")></#function>

<#macro figures byLabel>
<dl class="figures"><#list byLabel as label, value><div><dt>${label}</dt><dd>${value}</dd></div></#list></dl>
</#macro>
