#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"
#include "support/catch.hpp"
#include "support/documents.hpp"

namespace phonglab {
namespace {

using Paths = std::vector<fs::path>;

// A scene file with a shader that includes a file, which includes another.
struct Homework {
    Homework() {
        folder.write("my.vert", "vertex");
        folder.write("my.frag", "#include \"lib/light.glsl\"\n");
        folder.write("lib/light.glsl", "  #  include <sum.glsl>\n#include \"absent.glsl\"\n");
        folder.write("lib/sum.glsl", "#include \"light.glsl\"\n");
        folder.write("s.json", R"({"phonglab": 1, "objects": [{"model": "cube"}],
            "shader": {"vertex": "my.vert", "fragment": "my.frag"}})");
        reopen();
    }

    void reopen() {
        document.open(folder.path / "s.json");
        finish(document);
    }

    [[nodiscard]] std::string warnings() const {
        std::string all;
        for (const Notice& notice : document.notices) {
            if (notice.kind != Notice::Kind::news) all += notice.text;
        }
        return all;
    }

    const Scratch folder;
    Document document{folder.path / "state"};
    Shader& shader = document.scene.shader;
    const fs::path frag = folder.path / "my.frag";
    const fs::path sum = folder.path / "lib" / "sum.glsl";
};

}  // namespace

TEST_CASE_METHOD(Homework, "edits of a read-only shader are saved under another name") {
    fs::permissions(frag, fs::perms::owner_read);
    CHECK(document.has_shader_files());
    document.edit_shader(utf8(frag), "mended");
    CHECK_FALSE(document.has_shader_files());
    REQUIRE(document.save_shaders(folder.path / "new.frag"));
    CHECK(read_text(folder.path / "new.frag") == "mended");
    CHECK(read_text(frag) == "#include \"lib/light.glsl\"\n");
    CHECK(shader.vertex.file == folder.path / "my.vert");
}

TEST_CASE_METHOD(Homework, "included files are opened, followed on disk, edited and saved") {
    REQUIRE(shader.includes.size() == 2);
    CHECK(shader.includes[1].file == sum);
    folder.write("lib/sum.glsl", "from outside");
    notice_disk(document);
    CHECK(shader.includes[1].source == "from outside");
    CHECK_FALSE(document.unsaved());
    CHECK_THROWS_AS(document.inputs().check_target(sum), Error);

    document.edit_shader(utf8(sum), "typed");
    CHECK(document.unsaved_shaders() == Paths{sum});
    CHECK_FALSE(document.has_unsaved_scene());
    REQUIRE(document.save_shaders({}));
    CHECK(read_text(sum) == "typed");
    CHECK_FALSE(document.unsaved());
}

TEST_CASE_METHOD(Homework, "edits of an included file outlive its #include, and a saved scene") {
    document.edit_shader(utf8(sum), "typed");
    document.edit_shader(utf8(frag), "no more includes");
    REQUIRE(shader.includes.size() == 1);
    REQUIRE(document.save(document.source()));
    reopen();
    CHECK(shader.includes == std::vector<ShaderStage>{{"typed", sum, true}});
    CHECK(document.unsaved_shaders() == Paths{frag, sum});
}

TEST_CASE_METHOD(Homework, "the question before quitting names every unsaved file and no other") {
    using Names = std::vector<std::string>;
    CHECK(names_of_unsaved_work(document).empty());
    document.edit_shader(utf8(sum), "typed");
    document.edit_shader(utf8(frag), shader.fragment.source + "typed");
    CHECK(names_of_unsaved_work(document) == Names{"my.frag", "sum.glsl"});
    document.scene.ambient = Color{1};
    CHECK(names_of_unsaved_work(document) == Names{"my.frag", "sum.glsl", "s.json"});
    REQUIRE(document.save(document.source()));
    CHECK(names_of_unsaved_work(document) == Names{"my.frag", "sum.glsl"});
}

TEST_CASE_METHOD(Homework, "a text that is typed back to its file's counts as saved") {
    const std::string first = shader.fragment.source;
    document.edit_shader(utf8(frag), "");
    CHECK(document.shader_targets({}) == Paths{frag});
    document.edit_shader(utf8(frag), first);
    CHECK_FALSE(document.unsaved());
}

TEST_CASE_METHOD(Homework,
                 "the editor's undo past a reload is unsaved, and saving it needs consent") {
    const std::string first = shader.fragment.source;
    folder.write("my.frag", "from outside");
    notice_disk(document);
    document.edit_shader(utf8(frag), "from outside, and more");
    CHECK(document.on_disk(frag) == OnDisk::as_known);
    document.edit_shader(utf8(frag), first, true);
    CHECK(document.unsaved_shaders() == Paths{frag});
    CHECK(document.on_disk(frag) == OnDisk::changed);
}

TEST_CASE_METHOD(Homework, "a reopened scene says when it hides a newer shader file") {
    document.edit_shader(utf8(frag), "typed");
    REQUIRE(document.save(document.source()));
    folder.write("my.frag", "newer");
    fs::last_write_time(frag, fs::last_write_time(document.source()) + std::chrono::minutes{1});
    reopen();
    CHECK(shader.fragment.source == "typed");
    CHECK_THAT(warnings(), ContainsSubstring("my.frag is newer on disk"));
    CHECK(document.on_disk(frag) != OnDisk::as_known);
    document.revert(shader.fragment);
    CHECK(shader.fragment == ShaderStage{"newer", frag});
    CHECK(warnings().empty());

    folder.write("my.frag", "typed");
    reopen();
    CHECK(warnings().empty());
    CHECK(document.unsaved_shaders().empty());
}

TEST_CASE_METHOD(Homework, "saving keeps a shader's encoding and line ends") {
    const std::vector<std::pair<std::string, std::string>> before_and_after{
        {"\xEF\xBB\xBF// a\r\n", "\xEF\xBB\xBF// a\r\nb"},
        {"// caf\xE9\r", "// caf\xE9\rb"},
        {utf16("// a\r\n"), utf16("// a\r\nb")},
        {utf16("// a\n", true), utf16("// a\nb", true)}};
    for (const auto& [before, after] : before_and_after) {
        document.open_shaders({folder.write("other.frag", before)});
        document.edit_shader(utf8(shader.fragment.file), shader.fragment.source + 'b');
        REQUIRE(document.save_shaders({}));
        CHECK(read_file(folder.path / "other.frag", limits::text_bytes) == after);
        CHECK(document.unsaved_shaders().empty());
    }
}

TEST_CASE_METHOD(Homework, "a file with both stages in it is edited and saved as one") {
    const std::string both = "#shader vertex\nvoid main() { gl_Position = vec4(0); }\n"
                             "#shader fragment\nvoid main() { gl_FragColor = vec4(1); }\n";
    const fs::path file = folder.write("both.glsl", both);
    document.open_shaders({file});
    document.edit_shader(utf8(file), both + "// more");
    CHECK(shader.vertex == ShaderStage{both + "// more", file, true});
    CHECK(shader.fragment == shader.vertex);
    CHECK(document.unsaved_shaders() == Paths{file});

    folder.write("both.glsl", "from outside");
    REQUIRE(document.save_shaders(folder.path / "copy.frag"));
    CHECK(read_text(folder.path / "copy.glsl") == both + "// more");
    CHECK(read_text(file) == "from outside");
}

TEST_CASE("a shader is unsaved work only once it has been typed in") {
    const Scratch folder;
    Document document{folder.path / "state"};
    document.open("cube");
    finish(document);
    document.open_shaders({folder.write("a.vert", "vertex"), folder.write("a.frag", "fragment")});
    CHECK_FALSE(document.unsaved());

    document.start_shader({.vertex = {"vertex"}, .fragment = {"fragment"}});
    CHECK_FALSE(document.has_unsaved_stage());
    document.edit_shader("fragment shader", "typed");
    CHECK(document.has_unsaved_stage());
    CHECK(document.has_unsaved_scene());
}

}  // namespace phonglab
