import { lerPrazo, type Prazo } from '../../../kernel/index.js';
import type { LeiDoDte } from '../../../legislacao/index.js';
import { insertRows, newId, Registry, sql, type Act } from '../../../platform/index.js';
import type { TipoDeComunicacao } from './tipo-de-comunicacao.entity.js';

/** A kind that a module sends. Each town gets a copy, whose periods its staff keep. */
export interface ComunicacaoDoSistema extends Pick<TipoDeComunicacao, 'codigo' | 'nome' | 'cor' | 'exigeCiencia'> {
  /** `defesa` is the town's period to challenge or appeal. A kind that has one can never be left with none. */
  readonly prazo?: Prazo | 'defesa';
  readonly aceitaResposta?: boolean;
}

export const comunicacoesDoSistema = new Registry<ComunicacaoDoSistema>();

const DECURSO: Prazo = { dias: 10, contagem: 'corridos', recesso: false };
/** CTN, arts. 208-A to 208-J. */
const DEFESA: Prazo = { dias: 20, contagem: 'uteis', recesso: true };

const DOS_SERVIDORES: readonly ComunicacaoDoSistema[] = [
  { codigo: 'comunicado', nome: 'Comunicado', cor: 'azul', exigeCiencia: false, aceitaResposta: true },
  {
    codigo: 'notificacao',
    nome: 'Notificação',
    cor: 'amarelo',
    exigeCiencia: true,
    aceitaResposta: true,
    prazo: { dias: 15, contagem: 'corridos', recesso: false },
  },
];

function comoTipo(declarado: ComunicacaoDoSistema, lei: LeiDoDte, doSistema: boolean) {
  const { codigo, nome, cor, exigeCiencia, prazo, aceitaResposta = false } = declarado;
  return {
    id: newId(),
    codigo,
    nome,
    cor,
    exigeCiencia,
    aceitaResposta,
    doSistema,
    ativo: true,
    exigeCertificado: false,
    porSistemas: !doSistema,
    decurso: exigeCiencia ? lerPrazo('decurso', lei.decurso ?? DECURSO) : null,
    prazo: prazo === 'defesa' ? lerPrazo('defesa', lei.defesa ?? DEFESA) : prazo,
    bloqueiaPortal: exigeCiencia && (lei.bloqueiaPortal ?? false),
  };
}

export async function copiarTiposDeComunicacao(act: Act): Promise<void> {
  const lei = (await act.app.plugins.of(act.tenant)).find(({ dte }) => dte)?.dte ?? {};
  const existentes = await act.query<TipoDeComunicacao>(sql`select codigo from tipo_de_comunicacao`);
  const padroes = [
    ...DOS_SERVIDORES.map((tipo) => comoTipo(tipo, lei, false)),
    ...comunicacoesDoSistema.of(act.app).map((tipo) => comoTipo(tipo, lei, true)),
  ];
  const faltam = padroes.filter(({ codigo }) => !existentes.some((tipo) => tipo.codigo === codigo));
  await insertRows(act, 'tipo_de_comunicacao', faltam);
}
