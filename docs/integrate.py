"""Integrates a field of a kappaflow result over the domain, and prints how the run converged.

    python3 docs/integrate.py RESULT.h5 speed
"""

import argparse

import h5py


def integral_and_area(block: h5py.Group, field: str) -> tuple[float, float]:
    """Tables are indexed [j, i] and hold values at the mesh's points. A cell takes the mean of its four corners."""
    x, y, f = block["x"][:], block["y"][:], block["fields"][field][:]
    cross = (x[1:, 1:] - x[:-1, :-1]) * (y[1:, :-1] - y[:-1, 1:])
    cross -= (y[1:, 1:] - y[:-1, :-1]) * (x[1:, :-1] - x[:-1, 1:])
    areas = abs(cross) / 2
    means = (f[:-1, :-1] + f[:-1, 1:] + f[1:, :-1] + f[1:, 1:]) / 4
    return float((means * areas).sum()), float(areas.sum())


def main() -> None:
    parser = argparse.ArgumentParser(description="Integrate a field of a kappaflow result.")
    parser.add_argument("result", help="a result.h5")
    parser.add_argument("field", help="such as speed or vorticity")
    options = parser.parse_args()
    with h5py.File(options.result) as result:
        if result.attrs["format_version"] != 1:
            raise SystemExit(f"{options.result} is not a plane flow; use a quantity of type mean")
        fields = list(result["blocks/0/fields"])
        if options.field not in fields:
            raise SystemExit(f"{options.result} has no field {options.field}; it has {', '.join(fields)}")
        parts = [integral_and_area(block, options.field) for block in result["blocks"].values()]
        print("status", result.attrs["status"].decode())
        if "history/residual" in result:
            print("residuals", *(f"{residual:.1e}" for residual in result["history/residual"]))
    integral, area = (sum(column) for column in zip(*parts))
    print(f"area {area:.9g}\nintegral {integral:.9g}\nmean {integral / area:.9g}")


if __name__ == "__main__":
    main()
