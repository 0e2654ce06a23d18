"""From TeX to Typst, by way of the MathML that the site's own MathJax makes of it."""

import json
import re
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.etree.ElementTree import Element, fromstring

from nsmac_lib.draw._typst_math import typst

PENDING = re.compile("\0(?P<tex>[^\0]*)\0")


def _mathml(formulas: list[str], mathjax: Path) -> list[Element]:
    """Have MathJax read the formulas, under Node.js."""
    with TemporaryDirectory() as scratch:
        # Inside the project, Node.js would take MathJax's files for modules.
        unused = shutil.ignore_patterns("output", "sre", "*-chtml*", "*-svg*")
        copy = shutil.copytree(mathjax, Path(scratch, "mathjax"), ignore=unused)
        listing = Path(scratch, "formulas.json")
        listing.write_text(json.dumps(formulas))
        script = Path(__file__).with_name("mathml.cjs")
        command = ["node", str(script), str(copy), str(listing)]
        output = subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout
    return [fromstring(re.sub(r' xmlns="[^"]*"', "", xml)) for xml in json.loads(output)]


def convert(formulas: Iterable[str], mathjax: Path) -> dict[str, str]:
    """Give the Typst of each formula in TeX."""
    distinct = sorted(set(formulas))
    trees = _mathml(distinct, mathjax)
    return {tex: typst(tree) for tex, tree in zip(distinct, trees, strict=True)}


def pending(tex: str) -> str:
    """Mark a formula for `convert_pending`. Node.js then starts once for the whole book."""
    return f"\0{tex}\0"


def convert_pending(text: str, mathjax: Path) -> str:
    converted = convert(PENDING.findall(text), mathjax)
    return PENDING.sub(lambda found: converted[found["tex"]], text)
