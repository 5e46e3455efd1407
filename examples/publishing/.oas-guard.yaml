overlays:
  orchard.yaml: [public.overlay.yaml]
