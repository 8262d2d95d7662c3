local client
vim.api.nvim_create_autocmd("FileType", {
  pattern = { "c", "json", "jsonc", "lua", "python" },
  callback = function(event)
    local config = { name = "emend", cmd = { "emend", "lsp" } }
    if vim.lsp.start then
      vim.lsp.start(config)
    else -- before Neovim 0.8
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
