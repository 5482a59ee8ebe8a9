local a <const>, b = 0x1.8p3, "\u{41}\z x\255" -- c
function t.f:g(x, ...) return -x ^ 2 .. [==[ ]] ]==], { [1] = 2; k = f"s" } end
for i = 1, #t do if not a then goto l elseif b then break else repeat until nil end end ::l:: --[[ x ]]
