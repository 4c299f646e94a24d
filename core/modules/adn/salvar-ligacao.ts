import { ehCpf, entradaInvalida, lerCpfCnpj } from '../../kernel/index.js';
import { readAuthority, readOutsideUrl, sql, takeTurn, wake, type Act } from '../../platform/index.js';
import { buscarDocumentos, TIPOS_DE_NSU } from './buscar-documentos.js';
import { enviarCadastro } from './enviar-cadastro.js';
import { enviarNotas } from './enviar-notas.js';
import { escriturarDocumentos } from './escriturar-documentos.js';
import { LigacaoComOAdn } from './ligacao.entity.js';

type Obrigatorios = 'ativa' | 'ambiente' | 'compartilharDesde' | 'escriturarDesde';

export type DadosDaLigacao = Pick<LigacaoComOAdn, Obrigatorios> & Partial<Omit<LigacaoComOAdn, Obrigatorios | 'id'>>;

function lerEndereco(campo: string, rotulo: string, texto: string | null | undefined): string | null {
  if (!texto?.trim()) return null;
  const url = readOutsideUrl(campo, rotulo, texto);
  if (url.protocol !== 'https:' || url.search)
    throw entradaInvalida(campo, `${rotulo}: use um endereço que comece por https://, sem "?".`);
  return url.href.replace(/(\/(DFe|CNC))?\/*$/, '');
}

function lerAgente(texto: string | null | undefined, obrigatorio: boolean): string | null {
  if (!texto?.trim() && !obrigatorio) return null;
  const cpf = lerCpfCnpj(texto ?? '');
  if (cpf && ehCpf(cpf)) return cpf;
  throw entradaInvalida(
    'cpfDoAgente',
    'Informe um CPF válido: o do agente tributário que responde pelos cancelamentos.',
  );
}

function lerLigacao(dados: DadosDaLigacao) {
  const { ativa, ambiente, compartilharDesde, escriturarDesde } = dados;
  const enderecos = {
    enderecoDaRecepcao: lerEndereco('enderecoDaRecepcao', 'Endereço da recepção', dados.enderecoDaRecepcao),
    enderecoDaDistribuicao: lerEndereco(
      'enderecoDaDistribuicao',
      'Endereço da distribuição',
      dados.enderecoDaDistribuicao,
    ),
    enderecoDoCnc: lerEndereco('enderecoDoCnc', 'Endereço do CNC', dados.enderecoDoCnc),
  };
  if (ativa && !Object.values(enderecos).some(Boolean))
    throw entradaInvalida('enderecoDaRecepcao', 'Informe ao menos um endereço.');
  const cpfDoAgente = lerAgente(dados.cpfDoAgente, enderecos.enderecoDaRecepcao !== null);
  const autoridade = readAuthority(dados.autoridade);
  return { ativa, ambiente, compartilharDesde, escriturarDesde, cpfDoAgente, autoridade, ...enderecos };
}

/** Has every service run now. From the start, what is already stored is passed over. */
export async function sincronizar(act: Act, desdeOInicio = false): Promise<void> {
  await act.query(sql`
    insert into cursor_do_adn (tipo) select unnest(${TIPOS_DE_NSU}::text[])
    on conflict (tenant_id, tipo) do update set consultar_em = null`);
  if (desdeOInicio) await act.query(sql`update cursor_do_adn set nsu = 0, maior_visto = 0`);
  await act.query(sql`update envio_ao_adn set tentar_em = null where situacao = 'pendente' and tentar_em is not null`);
  for (const rotina of [enviarNotas, enviarCadastro, buscarDocumentos, escriturarDocumentos]) await wake(act, rotina);
}

export async function salvarLigacao(act: Act, dados: DadosDaLigacao): Promise<void> {
  const nova = lerLigacao(dados);
  await takeTurn(act, 'ligacao-com-o-adn');
  const [atual] = await act.em.findAll(LigacaoComOAdn);
  const outroAmbiente = atual !== undefined && atual.ambiente !== nova.ambiente;
  const recuou = atual !== undefined && nova.escriturarDesde < atual.escriturarDesde;
  if (atual) act.em.assign(atual, nova);
  else act.em.create(LigacaoComOAdn, nova);
  await act.flush();

  // Each environment has its own documents and its own numbers.
  if (outroAmbiente)
    await act.query(sql`
      update envio_ao_adn set situacao = 'pendente', tentativas = 0, erros = '[]', entregue_em = null, protocolo = null`);
  if (recuou)
    await act.query(sql`
      update documento_do_adn set situacao = 'pendente', tentar_em = ${act.agora} where situacao = 'ignorado' and tipo = 'nota'`);
  await act.query(sql`update servico_do_adn set erro = null, falhas = 0`);
  await sincronizar(act, outroAmbiente);
}
