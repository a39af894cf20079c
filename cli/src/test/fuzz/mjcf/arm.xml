<mujoco model="m"><compiler angle="degree" eulerseq="zYx"/><default><joint range="-90 90"/><default class="s"><joint type="slide" ref="0.1"/><site zaxis="0 1 0"/></default></default>
<asset><mesh file="a.stl"/><material name="c" rgba="1 0 0 1"/></asset>
<worldbody><body name="f"><freejoint/><frame euler="10 20 30"><body name="a" xyaxes="0 1 0 -1 0 0"><joint name="j" pos="0 0 1"/><joint name="k" axis="1 0 0"/><geom type="mesh" mesh="a" material="c"/>
<body name="b" axisangle="0 0 1 45" childclass="s"><joint name="l"/><body quat="1 0 0 1" name="c"><joint name="n"/><geom type="capsule" size="1" fromto="0 0 0 1 0 0"/><site name="tip" pos="1 0 0"/></body></body></body></frame></body></worldbody>
<tendon><fixed name="t" range="0 1"><joint joint="j" coef="1"/></fixed></tendon><equality><joint joint1="n" joint2="l" polycoef="0.1 2"/><weld body1="b"/><tendon tendon1="t"/></equality></mujoco>
