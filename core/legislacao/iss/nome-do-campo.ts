const NOMES: Partial<Record<string, string>> = {
  cidadeNoExterior: 'cidade',
  classificacao: 'cClassTrib',
  codigo: 'código',
  codigoMunicipal: 'código municipal',
  deducoes: 'deduções',
  descontoCondicionado: 'desconto condicionado',
  descontoIncondicionado: 'desconto incondicionado',
  descricao: 'descrição',
  discriminacao: 'discriminação',
  identificacao: 'identificação',
  informacoesComplementares: 'informações complementares',
  inscricaoMunicipal: 'inscrição municipal',
  numero: 'número',
  numeroDoProcesso: 'número do processo',
  operacao: 'cIndOp',
  outrasRetencoes: 'outras retenções',
  regiaoNoExterior: 'estado ou província',
  serie: 'série',
};

const SIGLAS = new Set(['art', 'cep', 'cnae', 'csll', 'cst', 'inss', 'ir', 'nbs', 'ncm', 'nif', 'pis']);

const DONOS: Partial<Record<string, string>> = {
  documentosDeDeducao: 'da dedução',
  espetaculo: 'do evento',
  intermediario: 'do intermediário',
  obra: 'da obra',
  prestador: 'do prestador',
  rps: 'do RPS',
  tomador: 'do tomador',
};

/** A field's path in words that serve both a form and a web service: `documentosDeDeducao.0.ncm` is "NCM da dedução 1". */
export function nomeDoCampo(campo: string): string {
  const caminho = campo.split('.');
  const [dono = '', posicao = ''] = caminho;
  const ultimo = caminho.at(-1) ?? '';
  const nome = SIGLAS.has(ultimo) ? ultimo.toUpperCase() : (NOMES[ultimo] ?? ultimo);
  return [nome, DONOS[dono], /^\d+$/.test(posicao) && Number(posicao) + 1].filter(Boolean).join(' ');
}
