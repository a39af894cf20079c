<robot name="b" xmlns:xacro="x"><xacro:include filename="$(find absent)/a.xacro" ns="n"/><xacro:property name="p"><origin xyz="1 0 0"/></xacro:property>
<xacro:property name="l" value="${[1, 2.5, 'a']}" scope="global"/><xacro:property name="k" default="2" lazy_eval="false"/>
<xacro:macro name="m" params="a b:=^|'x y' *o **r"><link name="${a}"><visual><xacro:paint/><geometry><box size="1 1 ${l[0]}"/></geometry></visual></link>
<joint name="j${a}" type="planar"><parent link="world"/><child link="${a}"/><xacro:insert_block name="o"/><xacro:insert_block name="r"/></joint></xacro:macro>
<xacro:unless value="0"><xacro:call macro="m" a="$(optenv NOT_SET c)"><xacro:insert_block name="p"/><r><xacro:element xacro:name="axis"><xacro:attribute name="xyz" value="0 0 ${k}"/></xacro:element></r></xacro:call></xacro:unless></robot>
