import type { ComunicacaoDoSistema } from '../../dte/index.js';
import type { TipoDeDocumento } from '../../modelos/index.js';
import { CAMPOS_DO_PROCESSO, PAPEL_DE_PROCESSO, type DadosDoProcesso } from '../../processos/index.js';
import type { FiscalizacaoUrbana } from '../fiscalizacao.js';
import type { Especie } from './medida.js';

export const MENSAGENS: Record<Especie, ComunicacaoDoSistema> = {
  notificacao: {
    codigo: 'notificacao_urbana',
    nome: 'Notificação da fiscalização urbana',
    cor: 'amarelo',
    exigeCiencia: true,
    prazo: { dias: 15, contagem: 'corridos', recesso: false },
  },
  interdicao: { codigo: 'interdicao', nome: 'Auto de interdição', cor: 'vermelho', exigeCiencia: true },
  embargo: { codigo: 'embargo', nome: 'Auto de embargo', cor: 'vermelho', exigeCiencia: true },
};

export const localPorExtenso = ({ local, bairro }: Pick<FiscalizacaoUrbana, 'local' | 'bairro'>): string =>
  bairro ? `${local} - ${bairro}` : local;

const DEFESA = 'Sem isto o responsável não sabe o que cumprir, nem do que se defender';
const LOCAL = { rotulo: 'Local', exemplo: 'Rua São João, 10 - Centro', exigidoPor: DEFESA };
const RESPONSAVEL = `<p>Responsável: <strong>{{ contribuinte }}</strong>, CPF ou CNPJ {{ cpf_cnpj }}</p>
<p>Local: <strong>{{ local }}</strong></p>
<p>Processo nº {{ processo }}</p>`;

type DadosDaMedida = DadosDoProcesso &
  Record<'numero' | 'local' | 'vistoria' | 'irregularidade' | 'fundamento' | 'providencia' | 'prazo', string>;

const papel = (codigo: string, nome: string, ordem: string): TipoDeDocumento<DadosDaMedida> => ({
  ...PAPEL_DE_PROCESSO,
  codigo,
  nome,
  campos: {
    ...CAMPOS_DO_PROCESSO,
    numero: { rotulo: 'Número', exemplo: '12/2027', exigidoPor: DEFESA },
    local: LOCAL,
    vistoria: { rotulo: 'Dia da vistoria', exemplo: '02/03/2027' },
    irregularidade: { rotulo: 'Irregularidade', exemplo: 'Laje em construção, sem alvará.', exigidoPor: DEFESA },
    fundamento: { rotulo: 'Dispositivo legal', exemplo: 'Lei de exemplo, art. 1º', exigidoPor: DEFESA },
    providencia: { rotulo: 'O que deve ser feito', exemplo: 'Obter o alvará de construção.', exigidoPor: DEFESA },
    prazo: { rotulo: 'Prazo de uma notificação', exemplo: '15 dias corridos' },
  },
  modeloPadrao: `<h1>${nome} nº {{ numero }}</h1>
${RESPONSAVEL}
<p>Na vistoria de {{ vistoria }}, a fiscalização constatou:</p>
<blockquote>{{ irregularidade }}</blockquote>
<p>Fundamento: {{ fundamento }}</p>
<p>${ordem}</p>
<blockquote>{{ providencia }}</blockquote>
<p>O relato e as fotos da vistoria estão no processo, que o responsável pode consultar no portal do contribuinte ou no atendimento, e onde pode se manifestar.</p>
<p>Emitido em {{ data }} por {{ emitido_por }}.</p>`,
});

export const PAPEIS: Record<Especie, TipoDeDocumento<DadosDaMedida>> = {
  notificacao: papel(
    'notificacao_urbana',
    'Notificação de irregularidade',
    'Sob pena de multa, o responsável tem <strong>{{ prazo }}</strong>, a contar da ciência, para:',
  ),
  interdicao: papel(
    'auto_de_interdicao',
    'Auto de interdição',
    'O local fica <strong>interditado desde já</strong>, e só pode voltar a ser usado quando a prefeitura levantar a interdição. Para isso, o responsável deve:',
  ),
  embargo: papel(
    'auto_de_embargo',
    'Auto de embargo',
    'A obra fica <strong>embargada desde já</strong>, e só pode continuar quando a prefeitura levantar o embargo. Para isso, o responsável deve:',
  ),
};

export const termoDeLevantamento: TipoDeDocumento<
  DadosDoProcesso & Record<'medida' | 'emitida_em' | 'local' | 'motivo', string>
> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'termo_de_levantamento',
  nome: 'Termo de levantamento de interdição ou embargo',
  campos: {
    ...CAMPOS_DO_PROCESSO,
    medida: {
      rotulo: 'O que se levanta',
      exemplo: 'Auto de embargo nº 12/2027',
      exigidoPor: 'O termo diz o que deixa de valer',
    },
    emitida_em: { rotulo: 'Quando foi emitido', exemplo: '02/03/2027' },
    local: { rotulo: LOCAL.rotulo, exemplo: LOCAL.exemplo },
    motivo: { rotulo: 'Motivo', exemplo: 'O alvará foi concedido.' },
  },
  modeloPadrao: `<h1>Termo de levantamento</h1>
${RESPONSAVEL}
<p>O <strong>{{ medida }}</strong>, de {{ emitida_em }}, deixa de valer em {{ data }}, por este motivo:</p>
<blockquote>{{ motivo }}</blockquote>
<p>As multas já aplicadas não mudam com este termo.</p>
<p>Emitido por {{ emitido_por }}.</p>`,
};
