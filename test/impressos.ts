import { montarCodigoDeBarras } from '../core/formats/febraban/index.js';
import { montarBrCode } from '../core/formats/pix/index.js';
import { parcelar, somarMeses } from '../core/kernel/index.js';

export const timbre = {
  municipio: 'Vila Exemplo',
  uf: 'PA',
  orgao: 'Secretaria Municipal de Finanças',
  endereco: 'https://tributos.example/t/vila',
};

export function guiaImpressa(sequencia, titulo, vencimento, composicao) {
  const valor = composicao.reduce((soma, quantia) => soma + quantia.valor, 0n);
  const numero = String(2027_0000_0000 + sequencia);
  const campoLivre = vencimento.replaceAll('-', '') + numero.padStart(17, '0');
  const chave = '123e4567-e89b-12d3-a456-426614174000';
  const txid = `G${numero.padStart(24, '0')}`;
  return {
    numero,
    titulo,
    vencimento,
    valor,
    composicao,
    codigoBarras: montarCodigoDeBarras({ valor, emissor: '1234', campoLivre }),
    pix: montarBrCode({ chave, valor, nome: 'Município de Vila Exemplo', cidade: 'Vila Exemplo', txid }),
  };
}

/** An imposto and a taxa of R$ 72,00, in parcelas or in a cota única with 15% off the imposto. */
export function carneImpresso({ sequencia = 1, imposto = 123_456n, parcelas = 8, ...resto } = {}) {
  const receitas = (iptu, taxa) => [
    { rotulo: 'Imposto Predial e Territorial Urbano', valor: iptu },
    { rotulo: 'Taxa de coleta de lixo', valor: taxa },
  ];
  const desconto = { rotulo: 'Desconto da cota única', valor: (-imposto * 15n) / 100n };
  const [impostos, taxas] = [parcelar(imposto, parcelas), parcelar(7_200n, parcelas)];
  return {
    titulo: 'IPTU 2027',
    destinatario: {
      nome: 'Maria da Conceição Araújo',
      cpfCnpj: '52998224725',
      endereco: ['Travessa São João, 1250, apto. 302', 'Aparecida', '68005-000 Vila Exemplo – PA'],
    },
    referencia: { rotulo: 'Inscrição imobiliária', valor: `01.02.033.${String(sequencia).padStart(4, '0')}.001` },
    local: 'Avenida das Castanheiras, 480 – Centro',
    dados: [
      { rotulo: 'Área do terreno', valor: '360,00 m²' },
      { rotulo: 'Área construída', valor: '120,00 m²' },
      { rotulo: 'Uso', valor: 'Residencial' },
      { rotulo: 'Padrão', valor: 'Médio' },
      { rotulo: 'Valor venal do terreno', valor: 'R$ 151.200,00' },
      { rotulo: 'Valor venal da edificação', valor: 'R$ 95.712,00' },
      { rotulo: 'Valor venal', valor: 'R$ 246.912,00' },
      { rotulo: 'Alíquota', valor: '0,5%' },
    ],
    receitas: receitas(imposto, 7_200n),
    total: imposto + 7_200n,
    fundamento: 'Código Tributário Nacional, arts. 32 a 34, e Código Tributário Municipal.',
    mensagem: null,
    exemplo: true,
    emitidoEm: '2027-01-15',
    guias: [
      guiaImpressa(sequencia * 100, 'Cota única', '2027-04-10', [...receitas(imposto, 7_200n), desconto]),
      ...impostos.map((valor, n) =>
        guiaImpressa(
          sequencia * 100 + n + 1,
          `Parcela ${n + 1} de ${parcelas}`,
          somarMeses('2027-04-10', n),
          receitas(valor, taxas[n]),
        ),
      ),
    ],
    ...resto,
  };
}
