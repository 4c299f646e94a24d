import { IconPlugOff, IconSettings } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { cep, cpfCnpj, date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DialogButton, Empty, Facts, Loaded, Page, Section } from '@/shared/ui';
import { Comarcas } from './Comarcas';
import { ConfiguracaoDoProtesto, type ConfiguracaoDoProtestoQuery } from './cra.generated';
import { FormularioDaLigacao } from './FormularioDaLigacao';
import { CANAIS } from './palavras';

const AJUDA = [
  'O código de apresentante, o canal e a declaração são combinados com a CRA do estado, no convênio com o IEPTB.',
  'A CRA numera as remessas de cada comarca, e recusa um número repetido. Se o município já protestava por outro sistema, anote o último sequencial de cada uma.',
];

function Ligacao({ ligacaoComACra: ligacao, convenios }: ConfiguracaoDoProtestoQuery) {
  if (!ligacao) return <Empty icon={IconPlugOff} title="A ligação ainda não foi configurada" />;
  const conta = convenios.find(({ id }) => id === ligacao.convenioId)?.nome ?? 'Caixa e contas da prefeitura';
  return (
    <Facts
      items={[
        { label: 'Credor', value: `${ligacao.nome}, CNPJ ${cpfCnpj(ligacao.cnpj)}`, wide: true },
        {
          label: 'Sede',
          value: `${ligacao.logradouro}, ${ligacao.numero ?? 's/n'}, CEP ${cep(ligacao.cep)}`,
          wide: true,
        },
        { label: 'Código de apresentante', value: ligacao.apresentante },
        { label: 'Canal', value: CANAIS[ligacao.canal] },
        { label: 'Repasses', value: conta },
        { label: 'Corresponsáveis', value: ligacao.corresponsaveis ? 'São protestados' : 'Não são protestados' },
        { label: 'Devedores', value: ligacao.outrosEstados ? 'De todo o país' : 'Só deste estado' },
        { label: 'Anuência', value: ligacao.anuenciaNoParcelamento ? 'Na quitação ou no parcelamento' : 'Na quitação' },
        { label: 'Endereço do web service', value: ligacao.endereco, wide: true },
        { label: 'Busca as respostas desde', value: ligacao.endereco && date(ligacao.consultarDesde) },
      ]}
    />
  );
}

export default function Configuracao() {
  const configura = useCan()('protestos.configurar');
  return (
    <Page title="Configuração do protesto" help={AJUDA} back={{ to: '/protestos', label: 'Protesto' }}>
      <Loaded query={useQuery(ConfiguracaoDoProtesto, {})}>
        {(dados) => (
          <>
            <Section
              title="Ligação com a CRA"
              actions={
                configura && (
                  <DialogButton
                    icon={IconSettings}
                    dialog={(fechar) => (
                      <FormularioDaLigacao
                        ligacao={dados.ligacaoComACra}
                        convenios={dados.convenios}
                        onClose={fechar}
                      />
                    )}
                  >
                    Configurar
                  </DialogButton>
                )
              }
            >
              <Ligacao {...dados} />
            </Section>
            <Comarcas comarcas={dados.comarcasDeProtesto} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
