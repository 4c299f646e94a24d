import { Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@/shared/api';
import { instant } from '@/shared/format';
import { CodigoCopiavel } from '@/shared/pagamento/CodigoCopiavel';
import { ActionButton, Dialog, Loaded, notify } from '@/shared/ui';
import {
  CadastrarWebhookNoBanco,
  EnderecosDosWebhooksBancarios,
  type ApiDoBancoFragment,
} from './apis-bancarias.generated';

export function WebhookDoBanco({ api, onClose }: { api: ApiDoBancoFragment; onClose: () => void }) {
  const enderecos = useQuery(EnderecosDosWebhooksBancarios, {});
  const cadastrar = useMutation(CadastrarWebhookNoBanco);
  return (
    <Dialog title="Webhook" size="lg" onClose={onClose}>
      <Stack>
        <Text size="sm">
          Neste endereço o banco avisa de cada pagamento, que assim é baixado em segundos, sem esperar a próxima
          consulta. Informe-o só ao banco.
        </Text>
        <Loaded query={enderecos}>
          {({ apisBancarias }) => (
            <CodigoCopiavel
              codigo={apisBancarias.find(({ id }) => id === api.id)?.enderecoDoWebhook ?? ''}
              label="Copiar o endereço"
              variant="default"
            />
          )}
        </Loaded>
        {api.tipo === 'PIX' ? (
          <>
            <Text size="sm">
              Uma chave Pix tem um só webhook: se outro sistema recebe os avisos dela, deixará de recebê-los.
              {api.webhookCadastradoEm && ` Este foi cadastrado em ${instant(api.webhookCadastradoEm)}.`}
            </Text>
            <ActionButton action={() => cadastrar({ input: { id: api.id } }).then(() => notify('Webhook cadastrado.'))}>
              Cadastrar no banco
            </ActionButton>
          </>
        ) : (
          <Text size="sm">Cadastre-o na sua aplicação, no portal de desenvolvedores do Banco do Brasil.</Text>
        )}
      </Stack>
    </Dialog>
  );
}
