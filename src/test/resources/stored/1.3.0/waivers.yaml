waivers:
  - rule: displacement
    design: ROUTER-6090
    axis: Z
    reason: Cutting trial TR-91 met the drawing
    approver: Design authority
    expires: 30.06.2027
