local limit <const>, name = 0x1p4, "a\z
   b\u{48}\x41\255"
local list = { 1, 2.5e-3; key = [==[long]]]==], ["x"] = function(...) return ... end, }
function list.inner:method(a, b, ...)
  for index = 1, #a, 2 do
    if a[index] ~= nil and not b then goto continue
    elseif -index // 2 >= ~b << 1 then break
    else self.total = (self.total or 0) .. 'x' end
    ::continue::
  end
  for key, value in pairs(list) do print(key, value) end
  repeat local done = step { b } "text" until done ^ 2 % 3 == 1
  while true do (print)(name:upper()); break end
  return a, b;
end
--[[ a long
comment ]] local function empty() end
do list.a, list[1] = false, empty() end
