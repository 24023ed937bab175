#include "support/students.hpp"

#include <fmt/format.h>

#include "phonglab/io/text.hpp"
#include "support/chance.hpp"

namespace phonglab {
namespace {

// Writes with a $ before each name, and gives the names last.
class Student {
public:
    Student(unsigned seed, const std::set<std::string>& mistakes)
        : chance_{seed}, mistakes_{mistakes} {}

    Homework write() {
        place_vertex();
        carry_normal();
        declare_light();
        declare_material();
        std::string shine = light_vector();
        shine += terms();
        return {{.vertex = {"my.vert",
                            finished(vertex_head_ + shared_ + "void main() {\n" + vertex_ + "}\n",
                                     true)},
                 .fragment = {"my.frag", finished(fragment(shine), false)}},
                remarks_};
    }

private:
    [[nodiscard]] bool makes(const std::string& id) const { return mistakes_.contains(id); }

    std::string any(std::initializer_list<std::string> ways) {
        return ways.begin()[chance_.below(ways.size())];
    }

    // The right line or a mistaken one.
    std::string line(const std::string& id, std::initializer_list<std::string> right,
                     std::initializer_list<std::string> wrong) {
        const std::string good = any(right);
        const std::string bad = any(wrong);
        return makes(id) ? fmt::format("    {}  // @{}\n", bad, id) : fmt::format("    {}\n", good);
    }

    [[nodiscard]] std::string times(const std::string& matrix, const std::string& vector) const {
        return rows_ ? vector + " * " + matrix : matrix + " * " + vector;
    }

    void place_vertex() {
        vertex_head_ = "ATTRIBUTE vec3 $position;\nATTRIBUTE vec3 $normal;\n";
        shared_ = "VARYING vec3 $P;\nVARYING vec3 $Nv;\n";
        const std::string point = "vec4($position, 1.0)";
        if (matrices_ == 0) {
            vertex_head_ += "uniform mat4 $model, $view, $projection;\n";
            const std::string to_view = times("$view", "$model");
            carrier_ = in_view_ ? "(" + to_view + ")" : "$model";
            vertex_ = "    gl_Position = " + times(times("$projection", to_view), point) + ";\n";
        } else if (matrices_ == 1) {
            carrier_ = in_view_ ? "$model_view" : "$model";
            const std::string rest = in_view_ ? "$projection" : "$view_projection";
            vertex_head_ += fmt::format("uniform mat4 {}, {};\n", carrier_, rest);
            vertex_ =
                "    gl_Position = " + times(rest, "(" + times(carrier_, point) + ")") + ";\n";
        } else {
            carrier_ = in_view_ ? "$model_view" : "$model";
            vertex_head_ += fmt::format("uniform mat4 {}, $mvp;\n", carrier_);
            vertex_ = "    gl_Position = " + times("$mvp", point) + ";\n";
        }
        vertex_ += "    $P = (" + times(carrier_, point) + ").xyz;\n";
    }

    void carry_normal() {
        vertex_head_ += "uniform mat3 $normal_matrix;\n";
        const std::string given = "$Nv = " + times("$normal_matrix", "$normal") + ";";
        const std::string worked_out =
            "$Nv = normalize(" + times("mat3(transpose(inverse(" + carrier_ + ")))", "$normal") +
            ");";
        const std::string right = any({given, dialect_ == 1 ? given : worked_out});
        const std::string tilted =
            line("normal-matrix", {right},
                 {"$Nv = (" + times(carrier_, "vec4($normal, 0.0)") + ").xyz;",
                  "$Nv = normalize(" + times("mat3(" + carrier_ + ")", "$normal") + ");"});
        vertex_ += makes("normal-space") ? "    $Nv = $normal;  // @normal-space\n" : tilted;
    }

    void declare_light() {
        std::string members = "vec3 $light_vector; vec3 $light_color;";
        if (falloff_ == 1) members += " float $constant; float $linear; float $quadratic;";
        if (spot_) members += " vec3 $spot_direction; float $outer_cutoff; float $inner_cutoff;";
        if (lights_ == 0) {
            for (const std::string_view member : split(members, ';')) {
                if (!trimmed(member).empty())
                    head_ += fmt::format("uniform {};\n", trimmed(member));
            }
            return;
        }
        head_ += "struct $Light { " + members + " };\n";
        head_ += lights_ == 1 ? "uniform $Light $light;\n"
                              : "uniform $Light $lights[3];\nuniform int $light_count;\n";
    }

    void declare_material() {
        head_ += "uniform vec3 $ambient;\nuniform float $kd;\n";
        head_ += any({"uniform float $ks, $shininess;\n",
                      "const float $ks = 0.4;\nconst float $shininess = 64.0;\n",
                      "uniform vec3 $ks;\nuniform float $shininess;\n"});
        if (!in_view_) head_ += "uniform vec3 $eye;\n";
        const std::size_t source = chance_.below(3);
        if (source == 0) head_ += "uniform vec3 $color;\n";
        if (source == 1) head_ += "uniform sampler2D $diffuse_map;\n";
        surface_ =
            source == 0 ? "$color" : (source == 1 ? "TEXTURE($diffuse_map, $st).rgb" : "$tint");
        if (source == 0) return;
        vertex_head_ += source == 1 ? "ATTRIBUTE vec2 $uv;\n" : "ATTRIBUTE vec3 $vertex_color;\n";
        shared_ += source == 1 ? "VARYING vec2 $st;\n" : "VARYING vec3 $tint;\n";
        vertex_ += source == 1 ? "    $st = $uv;\n" : "    $tint = $vertex_color;\n";
    }

    std::string light_vector() {
        if (!is_point_)
            return any({"    vec3 $L = normalize(-LIGHT$light_vector);\n",
                        "    vec3 $L = normalize(LIGHT$light_vector);\n",
                        "    vec3 $L = -LIGHT$light_vector;\n"}) +
                   "    float $reach = 1.0;\n";
        std::string code =
            "    vec3 $way = LIGHT$light_vector - $P;\n    float $d = length($way);\n" +
            any({"    vec3 $L = normalize($way);\n", "    vec3 $L = $way / $d;\n"});
        const std::array<std::string_view, 4> falloffs{
            "1.0", "1.0 / (LIGHT$constant + LIGHT$linear * $d + LIGHT$quadratic * $d * $d)",
            "9.0 / dot($way, $way)", "clamp(1.0 - $d / 20.0, 0.0, 1.0)"};
        code += fmt::format("    float $reach = {};\n", falloffs.at(falloff_));
        if (falloff_ > 0) remarks_.insert("attenuation");
        if (!spot_) return code;
        return code + "    float $off = dot(-$L, normalize(LIGHT$spot_direction));\n" +
               any({"    $reach *= smoothstep(LIGHT$outer_cutoff, LIGHT$inner_cutoff, $off);\n",
                    "    $reach *= clamp(($off - LIGHT$outer_cutoff) / (LIGHT$inner_cutoff - "
                    "LIGHT$outer_cutoff), 0.0, 1.0);\n",
                    "    if (degrees(acos($off)) > LIGHT$outer_cutoff) $reach = 0.0;\n"});
    }

    std::string peak() {
        if (chance_.below(4) == 0) {
            if (!makes("no-specular")) remarks_.insert("blinn");
            return line("reflect-sign", {"vec3 $H = normalize($L + $V);"},
                        {"vec3 $H = normalize($V - $L);"}) +
                   "    float $peak = max(dot($N, $H), 0.0);\n";
        }
        const std::string mirror = line(
            "reflect-sign",
            {"vec3 $R = reflect(-$L, $N);", "vec3 $R = normalize(2.0 * dot($N, $L) * $N - $L);",
             "vec3 $R = -reflect($L, $N);"},
            {"vec3 $R = reflect($L, $N);", "vec3 $R = $L - 2.0 * dot($N, $L) * $N;"});
        return mirror + any({"    float $peak = max(dot($R, $V), 0.0);\n",
                             "    float $peak = clamp(dot($V, $R), 0.0, 1.0);\n"});
    }

    std::string terms() {
        std::string code = "    float $c = dot($N, $L);\n";
        code += line("negative-diffuse",
                     {"vec3 $D = $kd * $Cd * LIGHT$light_color * max($c, 0.0);",
                      "vec3 $D = max($c * $kd * LIGHT$light_color, 0.0) * $Cd;",
                      "vec3 $D = ($c > 0.0 ? $c : 0.0) * LIGHT$light_color * $kd * $Cd;"},
                     {"vec3 $D = $kd * $Cd * LIGHT$light_color * $c;"});
        code += peak();
        code += line("specular-behind",
                     {"float $s = $c > 0.0 ? pow($peak, $shininess) : 0.0;",
                      "float $s = step(0.0, $c) * pow($peak, $shininess);",
                      "float $s = 0.0; if ($c > 0.0) $s = pow($peak, $shininess);",
                      "float $s = pow($peak * float($c > 0.0), $shininess);"},
                     {"float $s = pow($peak, $shininess);"});
        code += line("specular-tinted", {"vec3 $S = $ks * LIGHT$light_color * $s;"},
                     {"vec3 $S = $ks * LIGHT$light_color * $s * $Cd;"});
        const std::string sum = makes("no-specular")
                                    ? "$reach * $D"
                                    : any({"$reach * ($D + $S)", "$D * $reach + $S * $reach"});
        return code + "    $shine = " + sum + ";\n";
    }

    std::string fragment(const std::string& terms) {
        const std::string to_eye = in_view_ ? "-$P" : "$eye - $P";
        std::string code =
            line("normalize", {"vec3 $N = normalize($Nv);", "vec3 $N = $Nv / length($Nv);"},
                 {"vec3 $N = $Nv;"});
        code += line("view-vector", {"vec3 $V = normalize(" + to_eye + ");"},
                     {"vec3 $V = " + to_eye + ";", matrices_ == 0 && !in_view_
                                                       ? "vec3 $V = normalize(-$P);"
                                                       : "vec3 $V = " + to_eye + ";"});
        code += "    vec3 $Cd = " + surface_ + ";\n";
        code += makes("no-ambient")
                    ? "    vec3 $sum = vec3(0.0);\n"
                    : line("ambient-untinted",
                           {"vec3 $sum = $ambient * $Cd;", "vec3 $sum = 0.5 * $Cd * $ambient;"},
                           {"vec3 $sum = $ambient;"});
        const std::array<std::string_view, 3> owners{"", "$light.", "$lights[i]."};
        std::string functions;
        std::string one = "    vec3 $shine;\n" + replaced(terms, "LIGHT", owners.at(lights_)) +
                          "    $sum += $shine;\n";
        if (lights_ > 0 && chance_.toss()) {
            functions = "vec3 $lit($Light $one, vec3 $N, vec3 $V, vec3 $Cd) {\n    vec3 $shine;\n" +
                        replaced(terms, "LIGHT", "$one.") + "    return $shine;\n}\n";
            one = fmt::format("    $sum += $lit({}, $N, $V, $Cd);\n",
                              lights_ == 1 ? "$light" : "$lights[i]");
        }
        code += lights_ < 2
                    ? one
                    : "    for (int i = 0; i < 3; i++) {\n    if (i >= $light_count) break;\n" +
                          one + "    }\n";
        code += extras();
        return head_ + shared_ + (dialect_ == 1 ? "" : "out vec4 $result;\n") + functions +
               "void main() {\n" + code + (dialect_ == 1 ? "    gl_FragColor" : "    $result") +
               " = vec4($sum, 1.0);\n}\n";
    }

    std::string extras() {
        std::string code;
        if (chance_.below(4) == 0) {
            remarks_.insert("fog");
            head_ += "uniform vec3 $fog_color;\nuniform float $fog_density;\n";
            code += fmt::format("    float $clear = exp(-$fog_density * length({}));\n",
                                in_view_ ? "$P" : "$eye - $P");
            code += any({"    $sum = mix($fog_color, $sum, $clear);\n",
                         "    $sum = $clear * $sum + (1.0 - $clear) * $fog_color;\n"});
        }
        if (chance_.below(4) == 0) {
            remarks_.insert("gamma");
            code += any({"    $sum = pow($sum, vec3(1.0 / 2.2));\n",
                         "    $sum = sqrt($sum / ($sum + 1.0));\n"});
        }
        return code;
    }

    [[nodiscard]] std::string named(std::string_view word) const {
        if (word == "light_vector" && !nonsense_)
            return is_point_ ? "light_position" : "light_direction";
        if (!nonsense_) return std::string{word};
        unsigned hash = salt_;
        for (const char c : word) hash = hash * 31 + static_cast<unsigned>(c);
        return fmt::format("q{}", hash);
    }

    [[nodiscard]] std::string finished(std::string_view code, bool is_vertex) const {
        const std::array<std::string_view, 3> versions{
            "#version 330 core\n", "precision highp float;\n", "#version 460\n"};
        std::string text{versions.at(dialect_)};
        for (std::size_t at = code.find('$'); at != std::string_view::npos; at = code.find('$')) {
            const std::size_t end =
                code.find_first_not_of("abcdefghijklmnopqrstuvwxyzCDHLNPRSV_", at + 1);
            text += std::string{code.substr(0, at)} + named(code.substr(at + 1, end - at - 1));
            code.remove_prefix(end);
        }
        text = replaced(text + std::string{code}, "ATTRIBUTE", dialect_ == 1 ? "attribute" : "in");
        text = replaced(text, "VARYING", dialect_ == 1 ? "varying" : (is_vertex ? "out" : "in"));
        return replaced(text, "TEXTURE", dialect_ == 1 ? "texture2D" : "texture");
    }

    Chance chance_;
    const std::set<std::string>& mistakes_;
    std::size_t dialect_ = chance_.below(3);
    std::size_t matrices_ = chance_.below(3);
    std::size_t lights_ = chance_.below(3);  // loose, a struct, or an array
    bool in_view_ = chance_.toss();
    bool rows_ = chance_.below(4) == 0;
    bool is_point_ = chance_.below(3) > 0;
    std::size_t falloff_ = is_point_ ? chance_.below(4) : 0;
    bool spot_ = is_point_ && chance_.below(3) == 0;
    bool nonsense_ = chance_.below(3) == 0;
    unsigned salt_ = static_cast<unsigned>(chance_.below(1000));
    std::string carrier_;  // the matrix into the space of the lighting
    std::string surface_;
    std::string vertex_head_;
    std::string vertex_;
    std::string shared_;
    std::string head_;
    std::set<std::string> remarks_;
};

}  // namespace

const std::vector<std::string>& plantable_mistakes() {
    static const std::vector<std::string> ids{
        "normal-space",     "normal-matrix",    "normalize",       "reflect-sign",
        "view-vector",      "negative-diffuse", "specular-behind", "specular-tinted",
        "ambient-untinted", "no-specular",      "no-ambient"};
    return ids;
}

Homework homework(unsigned seed, const std::set<std::string>& mistakes) {
    return Student{seed, mistakes}.write();
}

}  // namespace phonglab
