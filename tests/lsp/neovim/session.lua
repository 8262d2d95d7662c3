-- What a user does in Neovim with a broken file open: read the diagnostic, take the first quick fix,
-- type a new error, fix that too, and save. Each step is printed.
local function say(line)
  io.stdout:write(line, "\n")
end

local function waitForDiagnostics(count)
  local arrived = vim.wait(120000, function() return #vim.diagnostic.get(0) == count end, 10)
  assert(arrived, "expected " .. count .. " diagnostics")
  return vim.diagnostic.get(0)
end

local function fixTheError()
  local diagnostic = waitForDiagnostics(1)[1]
  say(string.format("%d:%d: %s", diagnostic.lnum + 1, diagnostic.col + 1, diagnostic.message))
  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, 0 })
  vim.lsp.buf.code_action()
  waitForDiagnostics(0)
  say("clear")
end

vim.ui.select = function(items, options, choose)
  say(options.format_item(items[1]))
  choose(items[1], 1)
end

local ok, fault = pcall(function()
  fixTheError()
  vim.cmd("normal Goprint(t")
  fixTheError()
  vim.cmd("silent write")
end)
if not ok then
  say(fault)
end
vim.cmd(ok and "quitall" or "cquit")
