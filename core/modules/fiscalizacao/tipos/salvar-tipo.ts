import {
  encontrado,
  entradaInvalida,
  lerPrazo,
  lerTexto,
  normalizar,
  Recusa,
  type PrazoDeclarado,
} from '../../../kernel/index.js';
import { insertRows, newId, sql, takeTurn, type Act } from '../../../platform/index.js';
import { lerNomesDeDocumentos } from '../documentos/documento.js';
import { TipoDeFiscalizacao } from './tipo-de-fiscalizacao.entity.js';

export interface DadosDoTipo extends Pick<
  TipoDeFiscalizacao,
  'nome' | 'ativo' | 'maximoDeAuditores' | 'mesesDoPeriodo' | 'documentos' | 'bloqueiaDeclaracoes' | 'bloqueiaGuias'
> {
  readonly id?: string | null;
  readonly prazo: PrazoDeclarado;
  readonly prazoDosDocumentos: PrazoDeclarado;
}

const MAIOR_EQUIPE = 20;
/** Five whole years and the current one. */
export const MAIOR_PERIODO = 72;

function conferir(dados: DadosDoTipo) {
  const { ativo, maximoDeAuditores, mesesDoPeriodo, bloqueiaDeclaracoes, bloqueiaGuias } = dados;
  if (maximoDeAuditores < 1 || maximoDeAuditores > MAIOR_EQUIPE)
    throw entradaInvalida('maximoDeAuditores', `Uma equipe tem de 1 a ${MAIOR_EQUIPE} auditores.`);
  if (mesesDoPeriodo < 1 || mesesDoPeriodo > MAIOR_PERIODO)
    throw entradaInvalida('mesesDoPeriodo', `Um período tem de 1 a ${MAIOR_PERIODO} meses.`);
  return {
    ...{ ativo, maximoDeAuditores, mesesDoPeriodo, bloqueiaDeclaracoes, bloqueiaGuias },
    nome: lerTexto('nome', 'Nome', dados.nome, 80),
    prazo: lerPrazo('prazo', dados.prazo),
    prazoDosDocumentos: lerPrazo('prazoDosDocumentos', dados.prazoDosDocumentos),
    documentos: lerNomesDeDocumentos(dados.documentos),
  };
}

export async function salvarTipoDeFiscalizacao(act: Act, dados: DadosDoTipo): Promise<TipoDeFiscalizacao> {
  await takeTurn(act, 'tipos_de_fiscalizacao');
  const todos = await act.em.findAll(TipoDeFiscalizacao);
  const atual = todos.find(({ id }) => id === dados.id);
  if (dados.id) encontrado(atual, 'o tipo de fiscalização', 'id');
  const novos = conferir(dados);
  const igual = todos.find((outro) => outro !== atual && normalizar(outro.nome) === normalizar(novos.nome));
  if (igual) throw new Recusa('CONFLITO', `Já existe o tipo "${igual.nome}". Use outro nome.`, 'nome');
  return atual ? Object.assign(atual, novos) : act.em.create(TipoDeFiscalizacao, novos);
}

const PADROES: readonly DadosDoTipo[] = [
  {
    ...{ nome: 'Auditoria fiscal', ativo: true, maximoDeAuditores: 3, mesesDoPeriodo: 24 },
    ...{ bloqueiaDeclaracoes: true, bloqueiaGuias: false },
    prazo: { dias: 90, contagem: 'corridos' },
    prazoDosDocumentos: { dias: 10, contagem: 'uteis' },
    documentos: [
      'Contrato social',
      'Livros Diário e Razão',
      'Contratos de prestação de serviços',
      'Extratos bancários',
    ],
  },
  {
    ...{ nome: 'Diligência', ativo: true, maximoDeAuditores: 2, mesesDoPeriodo: 6 },
    ...{ bloqueiaDeclaracoes: false, bloqueiaGuias: false },
    prazo: { dias: 30, contagem: 'corridos' },
    prazoDosDocumentos: { dias: 5, contagem: 'uteis' },
    documentos: [],
  },
];

export async function copiarTiposDeFiscalizacao(act: Act): Promise<void> {
  if (await act.count(sql`tipo_de_fiscalizacao`)) return;
  await insertRows(
    act,
    'tipo_de_fiscalizacao',
    PADROES.map((tipo) => ({ id: newId(), ...conferir(tipo) })),
  );
}
