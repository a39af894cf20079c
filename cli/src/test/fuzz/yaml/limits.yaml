base: &b {x: 1, y: !degrees 90, z: [yes, "2", 1e-3, ~]}
arm:
  <<: *b
  w: !radians pi/2
  list:
    - 0x1F
    - |
      text
