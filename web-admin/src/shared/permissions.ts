/** A permission, a list of which any one will do, or several that are `all` needed. */
export type Permission = string | readonly string[] | { readonly all: readonly string[] };

/** What else the screens of a permission ask of the server. Without these they would fail, so they are not offered. */
const PREREQUISITES: Readonly<Partial<Record<string, readonly string[]>>> = {
  'adn.configurar': ['adn.gerir'],
  'adn.gerir': ['nfse.ler', 'empresas.ler'],
  'ajustes.aprovar': ['debitos.ler'],
  'anotacoes.escrever': ['anotacoes.ler', 'autoria.ler'],
  'apis.alterar': ['retornos.processar'],
  'boletos.gerenciar': ['guias.ler'],
  'carnes.emitir': ['lancamentos.ler'],
  'certidoes.emitir': ['certidoes.ler'],
  'certificado.alterar': ['certificado.ler'],
  'cobranca.emitir': ['cobranca.ler', 'contribuintes.ler'],
  'cobranca.ler': ['contribuintes.ler'],
  'contribuintes.alterar': ['contribuintes.ler'],
  'contribuintes.unificar': ['contribuintes.ler'],
  'credenciamentos.decidir': ['empresas.ler', 'contribuintes.ler', 'representacao.ler'],
  'creditos.compensar': ['pagamentos.ler', 'debitos.ler', 'imoveis.ler', 'contribuintes.ler'],
  'creditos.restituir': ['pagamentos.ler', 'debitos.ler', 'imoveis.ler', 'contribuintes.ler'],
  'debitoAutomatico.alterar': ['debitoAutomatico.ler'],
  'debitoAutomatico.ler': ['imoveis.ler', 'debitos.ler'],
  'debitos.cancelar': ['debitos.ler'],
  'debitos.prorrogar': ['debitos.ler'],
  'debitos.remitir': ['debitos.ler'],
  'debitos.suspender': ['debitos.ler'],
  'declaracoes.configurar': ['declaracoes.ler'],
  'declaracoes.encerrar': ['declaracoes.ler'],
  'declaracoes.escriturar': ['declaracoes.ler', 'nfse.ler'],
  'declaracoes.ler': ['empresas.ler', 'contribuintes.ler'],
  'divida_ativa.configurar': ['divida_ativa.ler'],
  'divida_ativa.corrigir': ['divida_ativa.ler'],
  'divida_ativa.inscrever': ['divida_ativa.ler'],
  'divida_ativa.ler': ['contribuintes.ler', 'debitos.ler', 'lancamentos.ler'],
  'divida_ativa.remeter': ['divida_ativa.ler'],
  'empresas.alterar': ['empresas.ler', 'contribuintes.ler'],
  'empresas.enquadrar': ['empresas.ler', 'contribuintes.ler'],
  'empresas.importar': ['arquivos.enviar'],
  'empresas.ler': ['contribuintes.ler'],
  'estoque.ler': ['debitos.ler', 'contribuintes.ler'],
  'execucoes.conduzir': ['execucoes.ler', 'divida_ativa.ler', 'contribuintes.ler'],
  'execucoes.converter': ['execucoes.ler', 'debitos.ler'],
  'execucoes.ler': ['divida_ativa.ler', 'contribuintes.ler'],
  'execucoes.remeter': ['execucoes.ler', 'divida_ativa.ler', 'contribuintes.ler'],
  'fontes.alterar': ['retornos.processar'],
  'guias.emitir': ['guias.ler'],
  'imoveis.alterar': ['imoveis.ler', 'contribuintes.ler'],
  'imoveis.importar': ['arquivos.enviar'],
  'lancamentos.cancelar': ['lancamentos.ler'],
  'lancamentos.efetuar': ['lancamentos.ler', 'imoveis.ler'],
  'nfse.gerir': ['nfse.ler'],
  'nfse.avulsa': ['nfse.ler', 'empresas.ler', 'contribuintes.ler', 'guias.ler'],
  'nfse.enviar': ['nfse.ler', 'empresas.ler'],
  'orgaos.gerenciar': ['orgaos.ler'],
  'orgaos.ler': ['contribuintes.ler', 'guias.ler', 'lancamentos.ler'],
  'pagamentos.baixar': ['debitos.ler'],
  'pagamentos.corrigir': ['pagamentos.ler', 'guias.ler', 'debitos.ler', 'imoveis.ler', 'contribuintes.ler'],
  'parcelamentos.firmar': ['parcelamentos.ler', 'contribuintes.ler', 'debitos.ler'],
  'parcelamentos.ler': ['contribuintes.ler'],
  'parcelamentos.programas': ['parcelamentos.ler'],
  'parcelamentos.rescindir': ['parcelamentos.ler', 'contribuintes.ler'],
  'protestos.configurar': ['protestos.ler'],
  'protestos.gerir': ['protestos.ler', 'divida_ativa.ler', 'contribuintes.ler'],
  'protestos.ler': ['divida_ativa.ler', 'contribuintes.ler'],
  'protestos.receber': ['protestos.ler'],
  'prescricao.baixar': ['prescricao.ler', 'debitos.ler'],
  'prescricao.ler': ['debitos.ler', 'contribuintes.ler'],
  'prescricao.registrar': ['prescricao.ler', 'lancamentos.ler'],
  'retornos.processar': ['pagamentos.ler', 'arquivos.enviar'],
  'simples.ler': ['contribuintes.ler'],
  'tesouraria.ler': ['autoria.ler'],
  'webhooks.gerenciar': ['eventos.ler'],
};

export const missingFor = (permission: string, held: readonly string[]): string[] =>
  (PREREQUISITES[permission] ?? []).filter((one) => !held.includes(one));

export function allows(held: readonly string[], permission?: Permission): boolean {
  const usable = (one: string) => held.includes(one) && missingFor(one, held).length === 0;
  if (permission === undefined) return true;
  if (typeof permission === 'string') return usable(permission);
  return 'all' in permission ? permission.all.every(usable) : permission.some(usable);
}
