"""The libraries that every target builds from source, in the order in which they need one another."""

from recipe.builds import built, unpacked, with_cmake, with_make, with_meson
from recipe.root import Job, Step
from recipe.sources import Origin


def _use_toml_from_its_headers(job: Job) -> None:
    listing = job.libraries / "pkgconfig/tomlplusplus.pc"
    lines = listing.read_text().splitlines(keepends=True)
    listing.write_text("".join(line for line in lines if not line.startswith(("Libs", "Cflags"))))


def _with_quiet_openjph(job: Job, *options: str) -> None:
    """Build OpenEXR, whose OpenJPH would report a damaged file on standard output, in the middle of the JSON."""
    file = job.inputs[0] / "external/OpenJPH/src/core/others/ojph_message.cpp"
    before, default, after = file.read_text().partition("message_level = OJPH_MSG_ALL_MSG")
    if not default:
        raise SystemExit(f"{file.name} no longer sets its message level as the recipe expects.")
    file.write_text(f"{before}message_level = OJPH_MSG_NO_MSG{after}")
    with_cmake(job, *options)


HEADERS = [
    *(
        unpacked(Origin.DEBIAN_12, f"lib{name}-dev", is_compiled_in=True)
        for name in ("cli11", "eigen3", "fmt", "hwy", "tomlplusplus", "xxhash")
    ),
    Step("toml-headers", [], _use_toml_from_its_headers),
]

# But for OpenEXR these are the versions that the tests run with.
BUILT = [
    built("libdeflate", with_make),
    built("lcms2", with_meson),
    built("libjpeg-turbo", with_cmake, "ENABLE_STATIC=OFF WITH_TURBOJPEG=OFF REQUIRE_SIMD=ON"),
    built("libpng1.6", with_cmake, "PNG_STATIC=OFF PNG_TESTS=OFF PNG_EXECUTABLES=OFF"),
    built(
        "libwebp",
        with_cmake,
        " ".join(
            f"WEBP_BUILD_{tool}=OFF"
            for tool in (
                "ANIM_UTILS",
                "CWEBP",
                "DWEBP",
                "GIF2WEBP",
                "IMG2WEBP",
                "VWEBP",
                "WEBPINFO",
                "WEBPMUX",
                "EXTRAS",
            )
        ),
    ),
    built("lerc", with_cmake),
    built("tiff", with_cmake, "tiff-tools=OFF tiff-tests=OFF tiff-contrib=OFF tiff-docs=OFF cxx=OFF"),
    built("dav1d", with_meson, "enable_tools=false enable_tests=false"),
    built("libde265", with_cmake, "ENABLE_SDL=OFF ENABLE_DECODER=OFF ENABLE_ENCODER=OFF"),
    built("libheif", with_cmake, "WITH_EXAMPLES=OFF WITH_GDK_PIXBUF=OFF ENABLE_PLUGIN_LOADING=OFF"),
    built("imath", with_cmake),
    built(
        "openexr",
        _with_quiet_openjph,
        "OPENEXR_BUILD_TOOLS=OFF OPENEXR_INSTALL_TOOLS=OFF OPENEXR_BUILD_EXAMPLES=OFF "
        "OPENEXR_FORCE_INTERNAL_DEFLATE=ON OPENEXR_FORCE_INTERNAL_OPENJPH=ON OPENEXR_FORCE_INTERNAL_ZSTD=ON",
        Origin.PYPI_SOURCE,
    ),
]
