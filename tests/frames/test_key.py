import shapely

from thermogui.presentation.bridges.paths import Condition, draw_key
from thermogui.presentation.drawing.label_room import LabelRoom, label_boxes
from thermogui.presentation.drawing.sketch import Sketch


def test_the_key_leaves_a_corner_to_a_dimension_line():
    # Wherever the line passes through the key's usual place, also between its rows.
    for y in range(246, 280):
        room = LabelRoom(sketch := Sketch(600, 300))
        room.line((300, y), (590, y), "black", 1)
        draw_key(room, [Condition("red", "Inside")], shapely.STRtree([]))
        assert [box[3] < 150 for box in label_boxes(sketch)] == [True, True]


def test_the_key_moves_to_the_edge_where_all_corners_have_lines():
    room = LabelRoom(sketch := Sketch(600, 300))
    for y in (50, 250):
        room.line((0, y), (600, y), "black", 1)
    draw_key(room, [Condition("red", "Inside")], shapely.STRtree([]))
    assert [box[1] > 260 for box in label_boxes(sketch)] == [True, True]
