rules:
  corrosion: {required: true}
  half-rating: {safety100km: 6}
requirements: {life: 10000 h}
