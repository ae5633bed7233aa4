dsc.jar holds these libraries, unchanged. Where a library carries its licence or a notice, that
text is in the folder of its name beside this file.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
  ${library.url}
</#if>
<#list library.licenses as licence>
  ${licence.name!""}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
