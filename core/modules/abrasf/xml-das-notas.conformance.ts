import { Emissor, VERSOES } from '../../../test/abrasf.js';
import { useConferentes } from '../../../test/conferentes.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, enderecoEm, HOSPITAL, OFICINA } from '../../../test/iss.js';
import { cidadeComOficina } from '../../../test/prova-de-conceito.js';
import { describeWithSharedData } from '../../../test/shared-data.js';
import { MARIA } from '../../../test/town.js';
import { sql } from '../../platform/index.js';
import { escriturar, teorDe } from '../nfse/index.js';

describeWithSharedData("a note's ABRASF XML, against the official schemas and xmlsec1", () => {
  const erario = useInstallation();
  const { queixas, assinaturasAceitas } = useConferentes();

  test('the barest and the fullest notes, of any origin, are valid in every version, and xmlsec1 accepts their signatures', async () => {
    const { town, emissor, oficina, prefeitura } = await cidadeComOficina(erario, { endereco: null });
    const daqui = enderecoEm(emissor.municipio);
    const hospital = {
      cpfCnpj: HOSPITAL,
      nome: 'H'.repeat(150),
      endereco: { ...daqui, numero: null, bairro: null },
      email: 'a@exemplo.com.br',
      telefone: '9335220000',
    };
    const estrangeiro = {
      nif: 'X1',
      endereco: { pais: 'PT', logradouro: 'R'.repeat(255), cep: '1000-001', cidadeNoExterior: 'Lisboa' },
    };
    for (const dps of [
      { tomador: null },
      {
        tomador: { cpfCnpj: MARIA, endereco: { bairro: 'Centro' } },
        discriminacao: `a\n${'😀'.repeat(999)}`,
        espetaculo: { nome: 'Festa' },
      },
      { tomador: estrangeiro, exigibilidade: 'EXPORTACAO', paisDaPrestacao: 'PT', intermediario: { nif: 'Y' } },
      {
        item: '07.02',
        tomador: hospital,
        intermediario: { cpfCnpj: MARIA },
        retencao: 'TOMADOR',
        obra: { codigo: '1'.repeat(30) },
        pis: '6.50',
        cofins: '30.00',
        inss: '1.00',
        ir: '15.00',
        csll: '10.00',
        outrasRetencoes: '1.00',
        descontoIncondicionado: '5.00',
        descontoCondicionado: '5.00',
        totalDeTributos: '9.00',
        cnae: '0161001',
        nbs: '120013110',
        informacoesComplementares: 'Pedido 1',
      },
    ])
      await emitir(town, oficina, dps);
    await town.mutate('cancelarNfse', {
      nfseId: (await emitir(town, oficina)).id,
      empresaId: oficina.id,
      causa: 'OUTRO',
      justificativa: 'Engano',
    });
    await emissor.enviar('SubstituirNfse', emissor.substituir(1, 1, { Valores: { ValorIss: '1.00' } }));
    await town.act(async (act) => {
      const { dps, tributacao } = teorDe(await act.one(sql`select * from nfse where numero = 1`));
      const deducao = { tipo: 'materiais', documento: '1', emitidoEm: '2025-01-02', valor: 100n };
      const documentosDeDeducao = [deducao, { ...deducao, fornecedor: HOSPITAL }];
      const deFora = (origem, prestador) => ({
        origem,
        canal: 'api',
        empresaId: null,
        numero: 7n,
        emitidaEm: act.agora,
        memoria: null,
        teor: {
          prestador,
          dps: { ...dps, tomador: { cpfCnpj: OFICINA }, documentosDeDeducao },
          tributacao: { ...tributacao, aliquota: '2.1234', recolhimento: 'outro_municipio' },
        },
      });
      await escriturar(act, [deFora('nacional', { cpfCnpj: HOSPITAL }), deFora('declarada', estrangeiro)]);
    });

    for (const versao of VERSOES) {
      const leitor = new Emissor(town, undefined, { versao });
      const prestadas = await leitor.consultar('ConsultarNfsePorFaixa', leitor.porFaixa(1, 9));
      const tomadas = await leitor.consultar('ConsultarNfseServicoTomado', leitor.tomados(OFICINA, { NumeroNfse: 7 }));
      expect([prestadas.numeros.length, tomadas.numeros.length, tomadas.um('Signature')]).toEqual([6, 2, undefined]);
      expect(await queixas(versao, [prestadas.xml, tomadas.xml])).toEqual([]);
      expect(await assinaturasAceitas(prestadas, prefeitura.cert)).toEqual(Array(9).fill(true));
    }
  });

  test('a subitem that the closed list lacks is issued, and is the one thing that the schema rejects', async () => {
    const { emissor } = await cidadeComOficina(erario, { itens: ['01.09'] });
    const { xml, numeros } = await emissor.enviar(
      'GerarNfse',
      emissor.gerar(1, { Servico: { ItemListaServico: '01.09' } }),
    );
    expect([numeros, (await queixas('2.04', [xml]))[0]]).toEqual([
      ['1'],
      expect.stringContaining("'01.09' is not an element of the set"),
    ]);
    expect(await queixas('2.04', [xml.replace('>01.09<', '>01.07<')])).toEqual([]);
  });
});
