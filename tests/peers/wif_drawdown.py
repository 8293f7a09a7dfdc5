"""Prints the drawdown of a WIF file, as dtx_to_wif reads it, as a JSON list of rows."""

import json
import sys

from dtx_to_wif import read_wif

with open(sys.argv[1], encoding="utf-8") as file:
    draft = read_wif(file)


def moved_shafts(pick):
    if draft.liftplan:
        return draft.liftplan.get(pick, set()) - {0}
    return {
        shaft for treadle in draft.treadling.get(pick, ()) for shaft in draft.tieup.get(treadle, ())
    } - {0}


def row(shafts):
    moved = (
        bool(shafts & draft.threading.get(end + 1, set())) for end in range(draft.warp.threads)
    )
    return "".join("1" if is_moved == draft.is_rising_shed else "0" for is_moved in moved)


print(json.dumps([row(moved_shafts(pick + 1)) for pick in range(draft.weft.threads)]))
