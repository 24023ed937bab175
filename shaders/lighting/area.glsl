
// A glowing rectangle, summed as a grid of small lights. Each shines most straight ahead.
void add_area_light(inout Terms sum, Light light, vec3 p, vec3 n, vec3 v) {
    int cells = light.grid * light.grid;
    for (int i = 0; i < cells; ++i) {
        vec2 at = ((vec2(i % light.grid, i / light.grid) + 0.5) / float(light.grid) - 0.5) * light.size;
        vec3 to_cell = light.position + at.x * light.right + at.y * light.up - p;
        vec3 l = unit(to_cell);
        float reach = attenuation(light.attenuation, length(to_cell)) * max(dot(-l, light.direction), 0.0);
        add_light(sum, light, n, l, v, reach / float(cells));
    }
}
