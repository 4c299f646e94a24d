export { PaginaDaEmpresa } from './PaginaDaEmpresa';
export { atalhoDaEmpresa, useEmpresas, type EmpresaDoPortal } from './use-empresas';
