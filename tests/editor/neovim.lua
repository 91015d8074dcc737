-- Run as: nvim --clean --headless -l neovim.lua CONFIG FILE COMMAND...
local config = dofile(arg[1])
config.cmd = vim.list_extend(vim.list_slice(arg, 3), { '--lsp' })
vim.lsp.config('dotnet_lint', config)
vim.lsp.enable('dotnet_lint')
vim.cmd('filetype on')
vim.cmd.edit(vim.fn.fnameescape(arg[2]))

local function wait_for(count)
  local has_come = vim.wait(120000, function() return #vim.diagnostic.get(0) == count end)
  assert(has_come, 'the count never was ' .. count)
end

vim.api.nvim_buf_set_lines(0, 1, 1, false, { 'var typed = 1;' })
wait_for(1)
local shown = vim.diagnostic.get(0)[1]
vim.api.nvim_win_set_cursor(0, { shown.lnum + 1, shown.col })
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
wait_for(0)
vim.cmd('silent write')
io.stdout:write(shown.code, ' on line ', shown.lnum + 1)
