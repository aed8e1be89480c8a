"""Kernels from Python, and the exports that need NumPy or WebGPU to check."""

import json
import math
import os
import re
import subprocess

import flipside
import numpy as np
import pytest
import wgpu

Y, X = np.mgrid[-8:9, -8:9]
TURNED = np.exp(-((X + Y) ** 2) / 40 - (X - 2 * Y - 1) ** 2 / 30)


def kernel_command(*arguments, check=True):
    return subprocess.run(
        [os.environ["FLIPSIDE_CLI"], "kernel", *map(str, arguments)], capture_output=True, text=True, check=check
    )


def convolved(image, kernel):
    rows, columns = kernel.shape
    windows = np.lib.stride_tricks.sliding_window_view(
        np.pad(image, [(rows // 2,), (columns // 2,)], "edge"), kernel.shape
    )
    return (windows * kernel[::-1, ::-1]).sum(axis=(2, 3))


def test_separate():
    kernel = np.random.default_rng(1).normal(size=(7, 9))
    singular = np.linalg.svd(kernel, compute_uv=False)
    np.testing.assert_allclose(flipside.separate(kernel).kernel, kernel, atol=1e-12)
    two = flipside.separate(kernel, 2)
    np.testing.assert_allclose(two.singular_values, singular)
    assert (two.columns.shape, two.rows.shape, two.rank) == ((2, 7), (2, 9), 7)
    assert two.relative_error == pytest.approx(np.linalg.norm(kernel - two.kernel) / np.linalg.norm(kernel))
    for wrong in (np.zeros((3, 3)), np.ones(3), [[1, math.nan]]):
        with pytest.raises(flipside.Error):
            flipside.separate(wrong)


def test_the_other_methods():
    disc = X * X + Y * Y < 50
    fit = flipside.separate(disc, 3, method="non-negative")
    assert min(fit.columns.min(), fit.rows.min()) >= 0
    assert fit.kernel.sum() == pytest.approx(disc.sum())
    with pytest.raises(flipside.Error, match="negative"):
        flipside.separate(X, method="non-negative")
    turned = flipside.separate(TURNED, method="directional")
    assert (len(turned.passes), len(turned.directions), len(turned.rows)) == (2, 2, 0)
    assert turned.relative_error < 0.05
    assert math.prod(taps[:, 2].sum() for taps in turned.passes) == pytest.approx(TURNED.sum())


@pytest.mark.parametrize("kind", ["<f8", ">f4", "<f2", "|i1", ">i2", "<i8", "<u4", "|b1"])
def test_arrays_go_in_and_out(tmp_path, kind):
    weights = (np.arange(12).reshape(3, 4) - (0 if "u" in kind else 5)).astype(kind)
    for array in (weights, np.asfortranarray(weights), weights[None, None], weights[:, :, None], weights[2]):
        np.save(tmp_path / "in.npy", array)
        kernel_command(
            tmp_path / "in.npy", "--save", tmp_path / "out.npy", "--export", "npy", "-o", tmp_path / "terms.npy"
        )
        expected = np.atleast_2d(array.squeeze()).astype(np.float64)
        np.testing.assert_array_equal(np.load(tmp_path / "out.npy"), expected, strict=True)
        terms = np.load(tmp_path / "terms.npy")
        np.testing.assert_allclose(terms["column"].T @ terms["row"], expected, atol=1e-12)


@pytest.mark.parametrize(
    ("array", "words"),
    [
        (np.ones((3, 3, 3)), "two axes"),
        (np.ones((2, 2), complex), "real"),
        (np.array([{}]), "real"),
        (np.ones((0, 3)), "no numbers"),
        (np.full((2, 2), np.nan), "NaN"),
    ],
)
def test_other_arrays_are_refused(tmp_path, array, words):
    np.save(tmp_path / "in.npy", array)
    done = kernel_command(tmp_path / "in.npy", check=False)
    assert done.returncode == 3
    assert re.search(rf"in\.npy.*{words}", done.stderr)


def test_taps_as_an_array(tmp_path):
    done = kernel_command("skewed-box", "--directional", "--export", "npy", "-o", tmp_path / "taps.npy", "--json", "-")
    (passes,) = json.loads(done.stdout)["tap_passes"]
    assert np.load(tmp_path / "taps.npy").tolist() == [
        (0, step, *tap) for step, taps in enumerate(passes) for tap in taps
    ]


def run_wgsl(source, image):
    """Do what the shader's first comment says."""
    device = wgpu.gpu.request_adapter_sync().request_device_sync()
    corners = """
    @vertex fn corner(@builtin(vertex_index) i: u32) -> @builtin(position) vec4<f32> {
        return vec4(f32(i / 2u) * 4.0 - 1.0, f32(i % 2u) * 4.0 - 1.0, 0.0, 1.0);
    }"""
    pipeline = device.create_render_pipeline(
        layout="auto",
        vertex={"module": device.create_shader_module(code=corners), "entry_point": "corner"},
        fragment={
            "module": device.create_shader_module(code=source),
            "entry_point": "filter_pass",
            "targets": [{"format": "rgba16float"}],
        },
    )
    size = (*image.shape[::-1], 1)
    usage = "TEXTURE_BINDING|RENDER_ATTACHMENT|COPY_DST|COPY_SRC"
    textures = [device.create_texture(size=size, format="rgba16float", usage=usage) for _ in range(3)]
    layout = {"bytes_per_row": 8 * size[0]}
    device.queue.write_texture({"texture": textures[0]}, np.dstack([image] * 4).astype(np.float16), layout, size)
    sampler = device.create_sampler(mag_filter="linear", min_filter="linear")
    terms, steps = (int(re.search(rf"const {name} = (\d+);", source)[1]) for name in ("TERMS", "STEPS"))
    total = np.zeros(image.shape)
    for index in range(terms * steps):
        step = index % steps
        uniform = device.create_buffer_with_data(data=np.full(4, index, np.int32), usage="UNIFORM")
        resources = [textures[step].create_view(), sampler, {"buffer": uniform}]
        entries = [{"binding": binding, "resource": resource} for binding, resource in enumerate(resources)]
        encoder = device.create_command_encoder()
        target = {"view": textures[step + 1].create_view(), "load_op": "clear", "store_op": "store"}
        drawing = encoder.begin_render_pass(color_attachments=[target])
        drawing.set_pipeline(pipeline)
        drawing.set_bind_group(0, device.create_bind_group(layout=pipeline.get_bind_group_layout(0), entries=entries))
        drawing.draw(3)
        drawing.end()
        device.queue.submit([encoder.finish()])
        if step == steps - 1:
            texels = device.queue.read_texture({"texture": textures[steps]}, layout, size)
            total += np.frombuffer(texels, np.float16).reshape(*image.shape, 4)[:, :, 0]
    return total


@pytest.mark.parametrize("options", ["--rank 3", "--non-negative --rank 3 --merge-taps --drop-taps", "--directional"])
def test_the_wgsl_is_the_convolution(tmp_path, options):
    np.save(tmp_path / "in.npy", TURNED / TURNED.sum())
    kernel_command(
        tmp_path / "in.npy",
        *options.split(),
        "--export",
        "wgsl",
        "-o",
        tmp_path / "f.wgsl",
        "--json",
        tmp_path / "f.json",
    )
    kernel_command(tmp_path / "f.json", "--save", tmp_path / "made.npy")
    image = np.zeros((64, 96))
    image[30, 40], image[34, 55] = 64, 32
    # Each pass is rounded to half floats.
    np.testing.assert_allclose(
        run_wgsl((tmp_path / "f.wgsl").read_text(), image), convolved(image, np.load(tmp_path / "made.npy")), atol=5e-3
    )
