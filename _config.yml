title: Nonsymmetric Macdonald polynomials via integrable vertex models
author: The nsmac_lib contributors, after the paper by Alexei Borodin and Michael Wheeler
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [".*", "_build", publish/node_modules, "**.ipynb_checkpoints"]

execute:
  execute_notebooks: "off"  # the stored outputs are shown, and nbval keeps them right

parse:
  myst_enable_extensions: [colon_fence, dollarmath]

bibtex_bibfiles: [book/references.bib]

sphinx:
  extra_extensions: [sphinx.ext.autodoc, sphinx-mathjax-offline]
  local_extensions:
    publish.extensions.theme: .
    publish.extensions.repository: .
    publish.extensions.labels: .
    publish.extensions.markdown: .
    publish.extensions.parts: .
    publish.extensions.figures: .
    publish.extensions.displays: .
    publish.extensions.index: .
    publish.extensions.previews: .
    publish.extensions.search: .
    publish.extensions.live: .
    publish.extensions.notices: .
  config:
    autodoc_member_order: bysource
    autodoc_typehints: none
    bibtex_cite_id: cite-{key}
    bibtex_default_style: keyed
    default_role: math  # in a docstring, `f_μ` is a formula
    math_numfig: false  # the numbers come from the tags
    html_context: {default_mode: auto}  # unset, it is an error in the console
    html_css_files: [frame.css, book.css, live.css]
    html_static_path: [publish/style, publish/page/live.css]
    html_domain_indices: false
    html_use_index: false  # book/terms.md is the index
    html_favicon: publish/style/icon.svg
    mathjax3_config: {chtml: {matchFontHeight: false}}  # the text has the same face
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    nb_ipywidgets_js: {}
    nb_render_markdown_format: myst
    templates_path: [publish/extensions/templates]
    toc_object_entries: false
