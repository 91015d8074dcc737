-- Copy this to lsp/dotnet_lint.lua in Neovim's config folder, and call vim.lsp.enable('dotnet_lint').
return {
  cmd = { 'dotnet', 'lint', '--lsp' },
  filetypes = { 'javascript', 'javascriptreact', 'typescript', 'typescriptreact', 'razor', 'html', 'cs' },
  root_markers = { '.git', 'global.json', 'package.json' },
}
