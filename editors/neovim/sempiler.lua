-- Starts `sempiler lsp` for TypeScript files in a project that has a sempiler.config.json or has Sempiler installed.
-- Build logic runs only in the folders that you list: vim.g.sempiler_trusted = { "/home/me/shop" }
local clients = {}

local function root_of(folder)
  for _, mark in ipairs({ "sempiler.config.json", "node_modules/sempiler/package.json" }) do
    if vim.fn.filereadable(folder .. "/" .. mark) == 1 then return folder end
  end
  local parent = vim.fn.fnamemodify(folder, ":h")
  return parent ~= folder and root_of(parent) or nil
end

vim.api.nvim_create_autocmd("FileType", {
  pattern = { "typescript", "typescriptreact" },
  callback = function(event)
    local root = root_of(vim.fn.fnamemodify(event.file, ":p:h"))
    if not root then return end
    local start = vim.lsp.start or vim.lsp.start_client
    clients[root] = clients[root] or start({
      name = "sempiler",
      cmd = { "sempiler", "lsp" },
      root_dir = root,
      init_options = { trusted = vim.tbl_contains(vim.g.sempiler_trusted or {}, root) },
    })
    if clients[root] then vim.lsp.buf_attach_client(event.buf, clients[root]) end
  end,
})
