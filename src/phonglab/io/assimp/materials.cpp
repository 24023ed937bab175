#include "phonglab/io/assimp/materials.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/image/images.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// Assimp's AI_MATKEY macros each stand for the three arguments key, type and index.
double number_of(const aiMaterial& source, const char* key, unsigned type, unsigned index,
                 double absent) {
    float value = 0;
    return source.Get(key, type, index, value) == AI_SUCCESS ? std::clamp(as_typed(value), 0.0, 1e9)
                                                             : absent;
}

Color color_of(const aiMaterial& source, const char* key, unsigned type, unsigned index,
               Color absent) {
    aiColor3D value;
    if (source.Get(key, type, index, value) != AI_SUCCESS) return absent;
    return glm::clamp(Color{as_typed(value.r), as_typed(value.g), as_typed(value.b)}, 0.0, 1e9);
}

Wrap wrap_of(const aiMaterial& source, const char* key, unsigned type, unsigned index) {
    int mode = aiTextureMapMode_Wrap;
    source.Get(key, type, index, mode);
    if (mode == aiTextureMapMode_Mirror) return Wrap::mirror;
    return mode == aiTextureMapMode_Clamp ? Wrap::clamp : Wrap::repeat;
}

Image from_texels(const aiTexture& source) {
    Image image{.width = static_cast<int>(source.mWidth),
                .height = static_cast<int>(source.mHeight)};
    for (const aiTexel& texel : std::span{source.pcData, pixel_count(image)}) {
        image.rgba.insert(image.rgba.end(), {texel.r, texel.g, texel.b, texel.a});
    }
    flip_rows(image);
    return image;
}

}  // namespace

AssimpMaterials::AssimpMaterials(const aiScene& scene, const fs::path& file,
                                 fbx::TextureWraps wraps)
    : scene_{scene},
      name_{utf8(file.filename())},
      extension_{extension_of(file)},
      finder_{{anchored(file).parent_path(), anchored(file).replace_extension(".fbm")}},
      wraps_{std::move(wraps)} {
    for (const aiMaterial* material : std::span{scene.mMaterials, scene.mNumMaterials})
        note_images(*material);
}

Texture AssimpMaterials::embedded(const aiTexture& source) {
    const auto [known, fresh] = embedded_.try_emplace(&source);
    if (!fresh) return known->second;
    try {
        // A height of 0 marks the bytes of an image file, with their count as the width.
        const std::string_view bytes{reinterpret_cast<const char*>(source.pcData), source.mWidth};
        known->second.image = std::make_shared<const Image>(
            source.mHeight == 0 ? decode_image(bytes, name_ + ": embedded texture")
                                : from_texels(source));
    } catch (const Error& error) {
        store.warnings.push_back(fmt::format("{}. Drawing it plain.", error.what()));
    }
    return known->second;
}

Texture AssimpMaterials::map(const aiMaterial& source, aiTextureType type) {
    aiString path;
    if (source.GetTexture(type, 0, &path) != AI_SUCCESS || path.length == 0) return {};
    Texture texture;
    if (const aiTexture* inside = scene_.GetEmbeddedTexture(path.C_Str())) {
        texture = embedded(*inside);
    } else if (const std::optional<fs::path> file = store.request(finder_, path.C_Str(), name_)) {
        texture = store.collect(*file);
    }
    if (aiUVTransform placed; source.Get(AI_MATKEY_UVTRANSFORM(type, 0), placed) == AI_SUCCESS) {
        texture.scale = {as_typed(placed.mScaling.x), as_typed(placed.mScaling.y)};
        texture.offset = {as_typed(placed.mTranslation.x), as_typed(placed.mTranslation.y)};
        if (placed.mRotation != 0)
            store.warnings.push_back(name_ + ": a texture is rotated; drawing it unrotated");
    }
    const auto known = wraps_.find(path.C_Str());
    const auto [along_u, along_v] =
        known != wraps_.end() ? known->second
                              : std::array{wrap_of(source, AI_MATKEY_MAPPINGMODE_U(type, 0)),
                                           wrap_of(source, AI_MATKEY_MAPPINGMODE_V(type, 0))};
    texture.repeat = along_u != Wrap::clamp;
    if (along_u != along_v || along_u == Wrap::mirror) {
        texture.wrap_u = along_u;
        texture.wrap_v = along_v;
    }
    return texture;
}

void AssimpMaterials::read_phong(const aiMaterial& source, Material& material) {
    // COLLADA gives a colour or a texture, never both, and Assimp fills the gap with grey.
    if (extension_ == ".dae" && material.texture.image) material.kd = Color{1};
    // In FBX a texture takes the place of the diffuse colour, which is then a leftover.
    if (extension_ == ".fbx" && material.texture.image) material.kd = Material{}.kd;
    if (extension_ != ".dae") material.ka = color_of(source, AI_MATKEY_COLOR_AMBIENT, Color{0});
    material.ks = color_of(source, AI_MATKEY_COLOR_SPECULAR, Color{0}) *
                  number_of(source, AI_MATKEY_SHININESS_STRENGTH, 1);
    material.shininess = number_of(source, AI_MATKEY_SHININESS, 0);
    int shading = aiShadingMode_Phong;
    source.Get(AI_MATKEY_SHADING_MODEL, shading);
    // In these formats that is how a material without a highlight comes out.
    if (material.shininess == 0 || (extension_ == ".dae" && shading == aiShadingMode_Gouraud)) {
        material.ks = Color{0};
        material.shininess = Material{}.shininess;
    }
    material.roughness = -1;
    material.opacity = std::min(number_of(source, AI_MATKEY_OPACITY, 1), 1.0);
    material.specular_map = map(source, aiTextureType_SPECULAR);
    material.opacity_map = map(source, aiTextureType_OPACITY);
}

// Images that are not drawn belong to the model all the same, and must not be written over.
void AssimpMaterials::note_images(const aiMaterial& source) {
    for (const aiMaterialProperty* property :
         std::span{source.mProperties, source.mNumProperties}) {
        aiString path;
        if (std::string_view{property->mKey.C_Str()} != _AI_MATKEY_TEXTURE_BASE ||
            source.Get(_AI_MATKEY_TEXTURE_BASE, property->mSemantic, property->mIndex, path) !=
                AI_SUCCESS ||
            scene_.GetEmbeddedTexture(path.C_Str()))
            continue;
        const std::optional<Found> found = finder_.find(path.C_Str());
        if (found && std::ranges::count(store.reads, found->file) == 0)
            store.reads.push_back(found->file);
    }
}

Material AssimpMaterials::convert(const aiMaterial& source) {
    Material material;
    aiString name;
    source.Get(AI_MATKEY_NAME, name);
    const bool invented =
        name == aiString{AI_DEFAULT_MATERIAL_NAME} || extension_ == ".stl" || extension_ == ".ply";
    if (name.length > 0 && !invented) material.name = valid_utf8(name.C_Str());
    // Overrides go by name, so names must differ.
    if (const int count = ++name_counts_[material.name]; count > 1)
        material.name += fmt::format(" ({})", count);

    material.texture = map(source, aiTextureType_DIFFUSE);
    if (!material.texture.image) material.texture = map(source, aiTextureType_BASE_COLOR);
    if (invented) return material;

    material.ka = Color{0};
    material.kd = color_of(source, AI_MATKEY_COLOR_DIFFUSE, material.kd);
    material.ke = color_of(source, AI_MATKEY_COLOR_EMISSIVE, Color{0});
    material.emissive_map = map(source, aiTextureType_EMISSIVE);
    if (extension_.starts_with(".gl")) {
        // glTF 1.0 leaves the lighting to shaders in the file, so it is drawn matt.
        material.ks = Color{0};
        material.shininess = 4;
        material.roughness = 1;
    } else {
        read_phong(source, material);
        set_bump_map(material, map(source, aiTextureType_NORMALS));
        set_bump_map(material, map(source, aiTextureType_HEIGHT));
    }
    settle_material(material, name_, store.warnings);
    return material;
}

}  // namespace phonglab
