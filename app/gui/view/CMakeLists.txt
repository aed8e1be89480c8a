flipside_add_part(view MOC
    SOURCES annotations.cpp canvas.cpp captions.cpp cells.cpp insets.cpp scene.cpp surface.cpp
    HOT cpu_renderer.cpp gl_renderer.cpp
    USES flipside-session flipside-widgets
    PRIVATE Qt6::OpenGL Qt6::OpenGLWidgets)
flipside_add_resources(flipside-view canvas shaders)
