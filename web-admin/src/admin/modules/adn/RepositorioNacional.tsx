import { IconCloudOff, IconSettings } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { number } from '@/shared/format';
import { useCan } from '@/shared/session';
import { ActionButton, DialogButton, Empty, Figures, Loaded, notify, Page, Section } from '@/shared/ui';
import { EstadoDoAdn, SincronizarComOAdn } from './adn.generated';
import { Envios } from './Envios';
import { FormularioDaLigacao } from './FormularioDaLigacao';
import { Ligacao } from './Ligacao';
import { SEGUNDOS_ENTRE_LEITURAS } from './palavras';
import { Recebidos } from './Recebidos';

const AJUDA = [
  'Toda nota emitida aqui vai para o Ambiente de Dados Nacional (ADN), assinada com o certificado do município. As emitidas fora, como as do MEI e as do Simples, vêm de lá e entram nos livros.',
  'Uma nota rejeitada continua valendo. Corrija a causa e reenvie, ou peça ao prestador que a substitua.',
];

const contagem = (label: string, { totalCount }: { totalCount: number }, grave = false) => ({
  label,
  value: number(totalCount),
  color: grave && totalCount > 0 ? ('red' as const) : undefined,
});

export default function RepositorioNacional() {
  const configura = useCan()('adn.configurar');
  const estado = useQuery(EstadoDoAdn, {}, { every: SEGUNDOS_ENTRE_LEITURAS });
  const sincronizar = useMutation(SincronizarComOAdn);
  const ligacao = estado.data?.ligacaoComOAdn;
  const acoes = (
    <>
      {ligacao?.ativa && (
        <ActionButton action={() => sincronizar({ input: {} }).then(() => notify('O envio e a busca vão começar.'))}>
          Sincronizar agora
        </ActionButton>
      )}
      {configura && estado.data && (
        <DialogButton
          icon={IconSettings}
          dialog={(fechar) => <FormularioDaLigacao ligacao={ligacao} onClose={fechar} />}
        >
          Configurar
        </DialogButton>
      )}
    </>
  );
  return (
    <Page title="Repositório nacional" help={AJUDA} actions={acoes}>
      <Loaded query={estado}>
        {({ naFila, parados, comErro }) => (
          <>
            <Figures
              items={[
                contagem('Na fila', naFila),
                contagem('A reenviar', parados, true),
                contagem('Recebidos com erro', comErro, true),
              ]}
            />
            {ligacao ? (
              <Ligacao ligacao={ligacao} />
            ) : (
              <Section>
                <Empty icon={IconCloudOff} title="A ligação ainda não foi configurada">
                  As notas emitidas ficam na fila, e seguem quando ela for ativada.
                </Empty>
              </Section>
            )}
            <Envios parados={parados.totalCount} />
            <Recebidos buscando={Boolean(ligacao?.ativa && ligacao.enderecoDaDistribuicao)} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
