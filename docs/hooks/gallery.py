"""A hook of mkdocs: runs the gallery's blocks, and puts each one's picture beneath it."""

import base64
import io
import re
from typing import Any

import matplotlib.pyplot as plt


def on_page_markdown(markdown: str, page: Any, **_: Any) -> str:
    names: dict[str, Any] = {}

    def illustrated(block: re.Match[str]) -> str:
        exec(block[1], names)
        if not plt.get_fignums():
            return block[0]
        picture = io.BytesIO()
        plt.savefig(picture, format="png", dpi=90)
        plt.close("all")
        encoded = base64.b64encode(picture.getvalue()).decode()
        return f'{block[0]}\n\n<img alt="What this draws" src="data:image/png;base64,{encoded}">'

    return re.sub(r"(?s)```python\n(.*?)```", illustrated, markdown) if page.file.src_uri == "gallery.md" else markdown
