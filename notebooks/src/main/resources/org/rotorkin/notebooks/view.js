// The 3D page. The solutions and their constructions come with the data; only the posing of the arm is done here.
(() => {
  "use strict";
  const byId = id => document.getElementById(id);
  const arm = JSON.parse(byId("data").textContent);
  const vector = p => new THREE.Vector3(p.x, p.y, p.z);
  const solid = color => new THREE.MeshStandardMaterial({ color, roughness: 0.6 });
  const glass = color =>
    new THREE.MeshBasicMaterial({ color, transparent: true, opacity: 0.1, depthWrite: false, side: THREE.DoubleSide });

  function rod(from, to, radius, color) {
    const along = to.clone().sub(from);
    const mesh = new THREE.Mesh(new THREE.CylinderGeometry(radius, radius, along.length(), 24), solid(color));
    mesh.position.copy(from).addScaledVector(along, 0.5);
    if (along.length() > 0) mesh.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), along.normalize());
    return mesh;
  }

  function ball(centre, radius, material) {
    const mesh = new THREE.Mesh(new THREE.SphereGeometry(radius, 48, 24), material);
    mesh.position.copy(centre);
    return mesh;
  }

  function drawn({ kind, colour, size, points }) {
    const corners = points.map(vector);
    if (kind === "BALL") return [ball(corners[0], size, glass(colour))];
    if (kind === "DOT") return corners.map(corner => ball(corner, 0.022 * arm.size, solid(colour)));
    const geometry = new THREE.BufferGeometry().setFromPoints(corners);
    return kind === "PATCH"
      ? [new THREE.Mesh(geometry.setIndex([0, 1, 2, 0, 2, 3]), glass(colour))]
      : [new THREE.Line(geometry, new THREE.LineBasicMaterial({ color: colour }))];
  }

  // Each axis as it lies in a configuration, and the tip's frame.
  function posture(q) {
    const motion = new THREE.Matrix4();
    const shift = v => new THREE.Matrix4().makeTranslation(v);
    const axes = arm.axes.map(axis => {
      const [origin, direction, amount] = [vector(axis.origin), vector(axis.direction), axis.ratio * q[axis.joint]];
      if (axis.slides) motion.multiply(shift(direction.clone().multiplyScalar(amount)));
      else motion.multiply(shift(origin)).multiply(new THREE.Matrix4().makeRotationAxis(direction, amount)).multiply(shift(origin.clone().negate()));
      return { ...axis, origin: origin.applyMatrix4(motion), direction: direction.transformDirection(motion) };
    });
    const turn = new THREE.Quaternion(arm.turn.x, arm.turn.y, arm.turn.z, arm.turn.w);
    return { axes, frame: motion.multiply(shift(vector(arm.tip))).multiply(new THREE.Matrix4().makeRotationFromQuaternion(turn)) };
  }

  // Jacobi's method: rows are turned in pairs until they are orthogonal, and their lengths are then the singular values.
  // The spin about a pointed axis is taken out of the turns, which leaves the task's own values and a zero.
  function singularValues(axes, tip, pointed) {
    const rows = Array.from({ length: arm.task.lengths + (arm.task.turns ? 3 : 0) }, () => arm.joints.map(() => 0));
    for (const { origin, direction, slides, joint, ratio } of axes) {
      const velocity = slides ? direction : direction.clone().cross(tip.clone().sub(origin));
      const turn = slides ? [0, 0, 0] : direction.clone().addScaledVector(pointed, -direction.dot(pointed));
      const column = [...[...velocity].slice(0, arm.task.lengths), ...turn];
      rows.forEach((row, i) => (row[joint] += ratio * column[i]));
    }
    const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
    for (let sweep = 0; sweep < 20; sweep++) {
      for (let i = 0; i < rows.length; i++) {
        for (let j = i + 1; j < rows.length; j++) {
          const [a, b] = [rows[i], rows[j]];
          const angle = Math.atan2(2 * dot(a, b), dot(a, a) - dot(b, b)) / 2;
          rows[i] = a.map((value, k) => Math.cos(angle) * value + Math.sin(angle) * b[k]);
          rows[j] = b.map((value, k) => Math.cos(angle) * value - Math.sin(angle) * a[k]);
        }
      }
    }
    return rows.map(row => Math.hypot(...row)).sort((a, b) => b - a);
  }

  const base = vector(arm.axes[0].origin);
  const scene = new THREE.Scene();
  const moving = new THREE.Group();
  const floor = new THREE.GridHelper(2 * arm.size, 10, 0xbbbbbb, 0xe2e2e2).rotateX(Math.PI / 2);
  const lamp = new THREE.DirectionalLight(0xffffff, 2);
  floor.position.set(base.x, base.y, Math.abs(base.z) < arm.size ? 0 : base.z);
  lamp.position.set(1, -2, 3);
  scene.background = new THREE.Color("white");
  scene.add(moving, floor, lamp, new THREE.AmbientLight(0xffffff, 1.4));

  const camera = new THREE.PerspectiveCamera(35, 1, arm.size / 100, arm.size * 100);
  const focus = base.clone().lerp(new THREE.Vector3().setFromMatrixPosition(posture(arm.solutions[0].q).frame), 0.35);
  camera.up.set(0, 0, 1);
  camera.position.set(1.4, -2.2, 1.1).multiplyScalar(arm.size).add(focus);

  let render = () => {};
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
  if (context) {
    const renderer = new THREE.WebGLRenderer({ canvas, context });
    const controls = new OrbitControls(camera, byId("stage").appendChild(canvas));
    render = () => renderer.render(scene, camera);
    renderer.setPixelRatio(devicePixelRatio);
    controls.target.copy(focus);
    controls.update();
    controls.addEventListener("change", render);
    new ResizeObserver(([{ contentRect: { width, height } }]) => {
      renderer.setSize(width, height);
      camera.aspect = width / Math.max(1, height);
      camera.updateProjectionMatrix();
      render();
    }).observe(byId("stage"));
  } else {
    byId("stage").textContent = "This browser has no WebGL 2, so the arm cannot be drawn.";
  }

  let chosen = 0;
  let q = [];
  const sliders = arm.joints.map((joint, i) => {
    const [label, name, input, output] = ["label", "span", "input", "output"].map(tag => document.createElement(tag));
    name.textContent = name.title = joint.name;
    Object.assign(input, { type: "range", min: joint.low, max: joint.high, step: "any" });
    input.addEventListener("input", () => {
      q[i] = input.valueAsNumber;
      update();
    });
    label.append(name, input, output);
    byId("joints").append(label);
    return { input, output };
  });

  function update() {
    const { axes, frame } = posture(q);
    const tip = new THREE.Vector3().setFromMatrixPosition(frame);
    const solution = arm.solutions[chosen];
    const isSolution = q.every((value, i) => value === solution.q[i]);
    const shown = isSolution && byId("construction").checked ? solution : { strokes: [], legend: {} };
    moving.children.forEach(part => [part.geometry, part.material].forEach(held => held.dispose()));
    moving.clear();
    axes.forEach(({ origin, direction, slides }, i) => {
      const half = direction.clone().multiplyScalar(0.028 * arm.size);
      moving.add(rod(origin, axes[i + 1]?.origin ?? tip, 0.012 * arm.size, 0x9aa5b1));
      moving.add(rod(origin.clone().sub(half), origin.clone().add(half), 0.018 * arm.size, slides ? 0xe69f00 : 0x323f4b));
    });
    const triad = new THREE.AxesHelper(0.12 * arm.size);
    triad.applyMatrix4(frame);
    moving.add(triad, ...shown.strokes.flatMap(drawn));

    // Zero unless the task points an axis.
    const pointed = vector(arm.task.axis).applyMatrix3(new THREE.Matrix3().setFromMatrix4(frame));
    if (pointed.length() > 0) {
      const end = tip.clone().addScaledVector(pointed, 0.18 * arm.size);
      const head = new THREE.Mesh(new THREE.ConeGeometry(0.012 * arm.size, 0.04 * arm.size, 24), solid(0x222222));
      head.position.copy(end);
      head.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), pointed);
      moving.add(rod(tip, end, 0.004 * arm.size, 0x222222), head);
    }
    byId("pointing").hidden = pointed.length() === 0;
    byId("axis").value = [...pointed].map(value => value.toFixed(4)).join(", ");

    const values = singularValues(axes, tip, pointed);
    const least = values[Math.max(0, arm.rank - 1)];
    sliders.forEach(({ output }, i) => (output.value = `${q[i].toFixed(3)} ${arm.joints[i].unit}`));
    byId("tip").value = [...tip].map(value => value.toFixed(4)).join(", ");
    byId("sigma").value = least.toFixed(4) + (least < 1e-6 ? " (singular)" : "");
    byId("meter").value = values[0] > 0 ? (5 * least) / values[0] : 0;
    byId("solution").value = isSolution ? `solution ${chosen + 1} of ${arm.solutions.length}` : "moved by hand";
    byId("legend").replaceChildren(...Object.entries(shown.legend).map(([label, colour]) => {
      const line = Object.assign(document.createElement("div"), { textContent: label });
      line.style.borderColor = colour;
      return line;
    }));
    render();
  }

  function choose(index) {
    chosen = (index + arm.solutions.length) % arm.solutions.length;
    q = [...arm.solutions[chosen].q];
    sliders.forEach(({ input }, i) => (input.value = q[i]));
    update();
  }

  byId("previous").addEventListener("click", () => choose(chosen - 1));
  byId("next").addEventListener("click", () => choose(chosen + 1));
  byId("construction").addEventListener("change", update);
  choose(0);
})();
